import { type Accessible, Control } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { IMAGE, TEXT } from '../../../markup/schema/value-types.js';

/** One line of a menu. */
export class MenuItem extends Control {
  static readonly parameters = {
    menuText: attribute(TEXT, 'Its text.'),
    menuIcon: attribute(IMAGE, 'An image before the text.'),
  };

  override describe(): Accessible {
    return { role: 'menuitem', name: this.element.getText() };
  }
}
