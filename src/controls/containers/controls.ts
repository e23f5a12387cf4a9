import type { ControlClass } from '../../runtime/Control.js';

export const CONTAINERS_CONTROLS: Readonly<Record<string, ControlClass>> = {};
