import { Control } from '../api/Control.js';
import { ScreenState } from '../api/ScreenState.js';
import { limitCalls } from '../base/values/members.js';
import { ImageSelect } from './controls/basic/ImageSelect.js';
import { WindowControl } from './controls/dragging/WindowControl.js';
import { DropDown } from './controls/lists/DropDown.js';
import { ListBox } from './controls/lists/ListBox.js';
import { TreeBox } from './controls/lists/TreeBox.js';
import { PopupMenu } from './controls/menus/PopupMenu.js';
import { Scrollbar } from './controls/ranges/Scrollbar.js';
import { Slider } from './controls/ranges/Slider.js';
import { ScrollPanel } from './controls/scrolling/ScrollPanel.js';
import { STANDARD_CONTROLS } from './controls/standard-controls.js';

const RANGE_CALLS = 'upClick downClick mouseClick mouseMoveStart mouseMove mouseWheel consumeRelease';
const LIST_CALLS = 'listBoxItemClicked dropDownItemClicked expandButtonClicked mouseWheel';

/**
 * Games copy Nifty's definitions and styles, whose handlers call these methods of its Java classes. Most of our
 * controls read the pointer themselves and have no such method, so the call has only to be accepted.
 */
const NIFTY_CALLS = new Map<object, string>([
  [DropDown, 'dropDownClicked'],
  [ImageSelect, 'backClick forwardClick'],
  [ListBox, LIST_CALLS],
  [PopupMenu, 'closePopup'],
  [Scrollbar, RANGE_CALLS],
  [ScrollPanel, 'mouseWheel'],
  [Slider, RANGE_CALLS],
  [TreeBox, LIST_CALLS],
  [WindowControl, 'closeWindow'],
]);

/**
 * Markup may call every method that a game has written, and of the library's own only those above. So
 * `onClick="clear()"` in a list's row reaches the game's controller, and does not empty the list.
 */
export function limitMarkupCalls(): void {
  for (const type of [Control, ScreenState, ...Object.values(STANDARD_CONTROLS)])
    limitCalls(type, NIFTY_CALLS.get(type)?.split(' ') ?? []);
}
