import { Control } from '../../../api/index.js';

/** The `label` control: a themed text that is cut off at its box. */
export class Label extends Control {
  static readonly parameters = {};

  getText(): string {
    return this.element.getText();
  }

  setText(text: string | number): void {
    this.element.setText(text);
  }

  setColor(color: string): void {
    this.element.setAttribute('color', color);
  }
}
