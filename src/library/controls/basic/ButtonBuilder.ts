import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

/** Builds a `button`. */
export class ButtonBuilder extends ControlBuilder {
  constructor(id?: string, label?: Value<string>) {
    super(id, 'button');
    if (label !== undefined) this.label(label);
  }

  label(label: Value<string>): this {
    return this.set('label', label);
  }
}
