import type { ControlClass } from '../../runtime/Control.js';
import { ProgressBar } from './ProgressBar.js';
import { Scrollbar } from './Scrollbar.js';
import { Slider } from './Slider.js';

/**
 * Games copy Nifty's definitions and styles, whose handlers call methods of its Java classes. These controls read
 * the pointer themselves, so such calls have only to be accepted.
 */
function accepting(type: ControlClass, calls: string): ControlClass {
  const lenient = class extends type {};
  for (const call of calls.split(' ')) Object.defineProperty(lenient.prototype, call, { value: () => {} });
  return lenient;
}

const RANGE_CALLS = 'upClick downClick mouseClick mouseMoveStart mouseMove mouseWheel consumeRelease';

export const SCROLLING_CONTROLS: Readonly<Record<string, ControlClass>> = {
  SliderControl: accepting(Slider, RANGE_CALLS),
  ScrollbarControl: accepting(Scrollbar, RANGE_CALLS),
  // Nifty has no progress bar, and the games that wrote their own took the obvious class name.
  StandardProgressBar: ProgressBar,
};
