import type { ControlClass } from '../../runtime/Control.js';
import { Draggable } from './Draggable.js';
import { Droppable } from './Droppable.js';
import { Menu } from './Menu.js';
import { MenuItem } from './MenuItem.js';
import { MessageBox } from './MessageBox.js';
import { PopupMenu } from './PopupMenu.js';
import { Tab } from './Tab.js';
import { TabGroup } from './TabGroup.js';
import { TabButton, TabList } from './tab-parts.js';
import { WindowControl } from './WindowControl.js';

export const CONTAINERS_CONTROLS: Readonly<Record<string, ControlClass>> = {
  DraggableControl: Draggable,
  DroppableControl: Droppable,
  MenuControl: Menu,
  MenuItemControl: MenuItem,
  MessageBox,
  PopupMenuControl: PopupMenu,
  TabButtonControl: TabButton,
  TabControl: Tab,
  TabGroupControl: TabGroup,
  TabListControl: TabList,
  WindowControl,
};
