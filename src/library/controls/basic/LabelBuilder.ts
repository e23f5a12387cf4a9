import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

/** Builds a `label`. */
export class LabelBuilder extends ControlBuilder {
  constructor(id?: string, text?: Value<string | number>) {
    super(id, 'label');
    if (text !== undefined) this.text(text);
  }

  /** Nifty's name for `text`. */
  label(text: Value<string | number>): this {
    return this.text(text);
  }
}
