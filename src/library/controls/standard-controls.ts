import type { ControlClass } from '../../api/Control.js';
import { BASIC_CONTROLS } from './basic/controls.js';
import { CONTAINERS_CONTROLS } from './containers/controls.js';
import { SCROLLING_CONTROLS } from './scrolling/controls.js';
import { TEXT_CONTROLS } from './text/controls.js';

/** By the names of Nifty's Java classes, which games give as `controller` when they redefine a control. */
export const STANDARD_CONTROLS: Readonly<Record<string, ControlClass>> = {
  ...BASIC_CONTROLS,
  ...CONTAINERS_CONTROLS,
  ...SCROLLING_CONTROLS,
  ...TEXT_CONTROLS,
};
