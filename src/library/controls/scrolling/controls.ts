import { Control, type ControlClass } from '../../../api/Control.js';
import { DropDown } from '../lists/DropDown.js';
import { ListBox } from '../lists/ListBox.js';
import { TreeBox } from '../lists/TreeBox.js';
import { ProgressBar } from '../ranges/ProgressBar.js';
import { Scrollbar } from '../ranges/Scrollbar.js';
import { Slider } from '../ranges/Slider.js';
import { ScrollPanel } from './ScrollPanel.js';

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
const LIST_CALLS = 'listBoxItemClicked dropDownItemClicked expandButtonClicked mouseWheel';

export const SCROLLING_CONTROLS: Readonly<Record<string, ControlClass>> = {
  SliderControl: accepting(Slider, RANGE_CALLS),
  ScrollbarControl: accepting(Scrollbar, RANGE_CALLS),
  ScrollPanelControl: accepting(ScrollPanel, 'mouseWheel'),
  ListBoxControl: accepting(ListBox, LIST_CALLS),
  TreeBoxControl: accepting(TreeBox, LIST_CALLS),
  DropDownControl: accepting(DropDown, 'dropDownClicked'),
  // Row templates name these. Their lists do the work.
  ListBoxItemController: Control,
  TreeBoxItemController: Control,
  ListBoxPanel: Control,
  // Nifty has no progress bar, and the games that wrote their own took the obvious class name.
  StandardProgressBar: ProgressBar,
};
