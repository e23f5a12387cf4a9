import { type Accessible, hideMethodsFromMarkup } from '../../runtime/Control.js';
import { Button } from '../basic/Button.js';

/** The button of one tab. Its group keeps `selected` up to date. */
export class TabButton extends Button {
  override describe(): Accessible {
    return { role: 'tab', name: this.getText(), states: { selected: this.element.getAttribute('selected') } };
  }
}

hideMethodsFromMarkup(TabButton);
