import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

/** Builds a `checkbox`. */
export class CheckboxBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'checkbox');
  }

  checked(checked: Value<boolean>): this {
    return this.set('checked', checked);
  }
}
