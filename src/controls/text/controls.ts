import type { ControlClass } from '../../runtime/Control.js';

export const TEXT_CONTROLS: Readonly<Record<string, ControlClass>> = {};
