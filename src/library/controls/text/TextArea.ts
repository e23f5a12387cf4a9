import type { Element } from '../../../api/index.js';
import { TextInput } from './TextInput.js';

/** The `textArea` control: text of many lines, which wraps and scrolls. */
export class TextArea extends TextInput {
  constructor(element: Element) {
    super(element, true);
  }

  /** @internal */
  override scrollBy(_: number, y: number): boolean {
    this.redraw();
    return this.view?.scrollBy(y) ?? false;
  }
}
