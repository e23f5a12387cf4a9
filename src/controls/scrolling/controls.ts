import type { ControlClass } from '../../runtime/Control.js';

export const SCROLLING_CONTROLS: Readonly<Record<string, ControlClass>> = {};
