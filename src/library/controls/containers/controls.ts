import type { ControlClass } from '../../../api/Control.js';
import { Draggable } from '../dragging/Draggable.js';
import { Droppable } from '../dragging/Droppable.js';
import { WindowControl } from '../dragging/WindowControl.js';
import { Menu } from '../menus/Menu.js';
import { MenuItem } from '../menus/MenuItem.js';
import { MessageBox } from '../menus/MessageBox.js';
import { PopupMenu } from '../menus/PopupMenu.js';
import { Tab } from '../tabs/Tab.js';
import { TabGroup } from '../tabs/TabGroup.js';
import { TabButton, TabList } from '../tabs/tab-parts.js';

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
