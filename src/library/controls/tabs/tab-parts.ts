import { type Accessible, Control } from '../../../api/index.js';
import { Button } from '../basic/Button.js';

/** The row of a tab group's buttons. */
export class TabList extends Control {
  static readonly parameters = {};

  override describe(): Accessible {
    return { role: 'tablist' };
  }
}

/** The button of one tab. Its group keeps `selected` up to date. */
export class TabButton extends Button {
  override describe(): Accessible {
    return { role: 'tab', name: this.getText(), states: { selected: this.element.getAttribute('selected') } };
  }
}
