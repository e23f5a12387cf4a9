import type { Element } from '../../../api/index.js';
import { TextInput } from './TextInput.js';

/** The `textfield` control: one line of text. */
export class TextField extends TextInput {
  constructor(element: Element) {
    super(element, false);
  }

  /** Shows a character in place of each one of the text, which can then not be copied. */
  enablePasswordChar(character: string): void {
    this.element.setAttribute('passwordChar', character);
  }

  disablePasswordChar(): void {
    this.enablePasswordChar('');
  }
}
