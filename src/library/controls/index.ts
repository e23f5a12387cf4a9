export { Button, ButtonClickedEvent, ButtonReleasedEvent } from './basic/Button.js';
export {
  ButtonBuilder,
  CheckboxBuilder,
  ImageSelectBuilder,
  LabelBuilder,
  RadioButtonBuilder,
  RadioGroupBuilder,
} from './basic/builders.js';
export { CheckBox, CheckBoxStateChangedEvent } from './basic/CheckBox.js';
export { ImageSelect, ImageSelectSelectionChangedEvent } from './basic/ImageSelect.js';
export { Label } from './basic/Label.js';
export { RadioButton, RadioButtonStateChangedEvent } from './basic/RadioButton.js';
export { RadioButtonGroup, RadioButtonGroupStateChangedEvent } from './basic/RadioButtonGroup.js';
export { DraggableBuilder, DroppableBuilder, WindowBuilder } from './dragging/builders.js';
export { Draggable, DraggableDragCanceledEvent, DraggableDragStartedEvent } from './dragging/Draggable.js';
export { type DropFilter, Droppable, DroppableDroppedEvent } from './dragging/Droppable.js';
export { WindowClosedEvent, WindowControl } from './dragging/WindowControl.js';
export { DropDownBuilder, ListBoxBuilder, TreeBoxBuilder } from './lists/builders.js';
export { DropDown, DropDownSelectionChangedEvent } from './lists/DropDown.js';
export type { ViewConverter } from './lists/ItemView.js';
export { ListBox, ListBoxSelectionChangedEvent } from './lists/ListBox.js';
export { TreeBox, TreeItemSelectionChangedEvent } from './lists/TreeBox.js';
export { TreeItem } from './lists/TreeItem.js';
export { ChatBuilder, ConsoleBuilder } from './logs/builders.js';
export { Chat, ChatTextSendEvent } from './logs/Chat.js';
export { Console, type ConsoleCommand, ConsoleExecuteCommandEvent } from './logs/Console.js';
export { MenuBuilder, MessageBoxBuilder } from './menus/builders.js';
export { Menu, type MenuEntry, MenuItemActivatedEvent } from './menus/Menu.js';
export {
  MessageBox,
  MessageBoxAnsweredEvent,
  type MessageBoxOptions,
  type MessageBoxType,
} from './menus/MessageBox.js';
export { ProgressBarBuilder, ScrollbarBuilder, SliderBuilder } from './ranges/builders.js';
export { ProgressBar } from './ranges/ProgressBar.js';
export { Scrollbar, ScrollbarChangedEvent } from './ranges/Scrollbar.js';
export { Slider, SliderChangedEvent } from './ranges/Slider.js';
export { ScrollPanel, ScrollPanelChangedEvent } from './scrolling/ScrollPanel.js';
export { ScrollPanelBuilder } from './scrolling/ScrollPanelBuilder.js';
export { TabBuilder, TabGroupBuilder } from './tabs/builders.js';
export { Tab } from './tabs/Tab.js';
export { TabGroup, TabSelectedEvent } from './tabs/TabGroup.js';
export { TextAreaBuilder, TextFieldBuilder } from './text/builders.js';
export { TextFieldChangedEvent, TextFieldSubmitEvent } from './text/events.js';
export type { TextFilter } from './text/filters.js';
export { TextArea } from './text/TextArea.js';
export { TextField } from './text/TextField.js';
export { JoystickBuilder, KeyBindingBuilder } from './widgets/builders.js';
export { Joystick, JoystickMovedEvent } from './widgets/Joystick.js';
export { KeyBinding, KeyBindingChangedEvent } from './widgets/KeyBinding.js';
