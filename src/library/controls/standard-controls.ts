import { Control, type Nifty } from '../../api/index.js';
import { Button } from './basic/Button.js';
import { CheckBox } from './basic/CheckBox.js';
import { ImageSelect } from './basic/ImageSelect.js';
import { Label } from './basic/Label.js';
import { RadioButton } from './basic/RadioButton.js';
import { RadioButtonGroup } from './basic/RadioButtonGroup.js';
import { Draggable } from './dragging/Draggable.js';
import { Droppable } from './dragging/Droppable.js';
import { WindowControl } from './dragging/WindowControl.js';
import { DropDown } from './lists/DropDown.js';
import { ListBox } from './lists/ListBox.js';
import { TreeBox } from './lists/TreeBox.js';
import { Chat } from './logs/Chat.js';
import { Console } from './logs/Console.js';
import { Menu } from './menus/Menu.js';
import { MenuItem } from './menus/MenuItem.js';
import { MessageBox } from './menus/MessageBox.js';
import { PopupMenu } from './menus/PopupMenu.js';
import { ProgressBar } from './ranges/ProgressBar.js';
import { Scrollbar } from './ranges/Scrollbar.js';
import { Slider } from './ranges/Slider.js';
import { ScrollPanel } from './scrolling/ScrollPanel.js';
import { Tab } from './tabs/Tab.js';
import { TabGroup } from './tabs/TabGroup.js';
import { TabButton, TabList } from './tabs/tab-parts.js';
import { TextArea } from './text/TextArea.js';
import { TextField } from './text/TextField.js';

/** By the names of Nifty's Java classes, which games give as `controller` when they redefine a control. */
export const STANDARD_CONTROLS: Readonly<Record<string, Parameters<Nifty['registerControl']>[1]>> = {
  ButtonControl: Button,
  ChatControl: Chat,
  CheckboxControl: CheckBox,
  ConsoleControl: Console,
  DraggableControl: Draggable,
  DropDownControl: DropDown,
  DroppableControl: Droppable,
  ImageSelectControl: ImageSelect,
  LabelControl: Label,
  ListBoxControl: ListBox,
  MenuControl: Menu,
  MenuItemControl: MenuItem,
  MessageBox,
  PopupMenuControl: PopupMenu,
  RadioButtonControl: RadioButton,
  RadioButtonGroupControl: RadioButtonGroup,
  ScrollbarControl: Scrollbar,
  ScrollPanelControl: ScrollPanel,
  SliderControl: Slider,
  TabButtonControl: TabButton,
  TabControl: Tab,
  TabGroupControl: TabGroup,
  TabListControl: TabList,
  TextAreaControl: TextArea,
  TextFieldControl: TextField,
  TreeBoxControl: TreeBox,
  WindowControl,
  // Row templates name these. Their lists do the work.
  ListBoxItemController: Control,
  TreeBoxItemController: Control,
  ListBoxPanel: Control,
  // Nifty has no progress bar, and the games that wrote their own took the obvious class name.
  StandardProgressBar: ProgressBar,
};
