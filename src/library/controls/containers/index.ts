export { Draggable, DraggableDragCanceledEvent, DraggableDragStartedEvent } from '../dragging/Draggable.js';
export { DraggableBuilder } from '../dragging/DraggableBuilder.js';
export { type DropFilter, Droppable, DroppableDroppedEvent } from '../dragging/Droppable.js';
export { DroppableBuilder } from '../dragging/DroppableBuilder.js';
export { WindowBuilder } from '../dragging/WindowBuilder.js';
export { WindowClosedEvent, WindowControl } from '../dragging/WindowControl.js';
export { Menu, type MenuEntry, MenuItemActivatedEvent } from '../menus/Menu.js';
export { MenuBuilder } from '../menus/MenuBuilder.js';
export {
  MessageBox,
  MessageBoxAnsweredEvent,
  type MessageBoxOptions,
  type MessageBoxType,
} from '../menus/MessageBox.js';
export { MessageBoxBuilder } from '../menus/MessageBoxBuilder.js';
export { Tab } from '../tabs/Tab.js';
export { TabBuilder } from '../tabs/TabBuilder.js';
export { TabGroup, TabSelectedEvent } from '../tabs/TabGroup.js';
export { TabGroupBuilder } from '../tabs/TabGroupBuilder.js';
