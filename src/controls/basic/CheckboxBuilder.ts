import { ControlBuilder } from '../../builder/ControlBuilder.js';
import type { Value } from '../../builder/TagBuilder.js';

/** Builds a `checkbox`. */
export class CheckboxBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'checkbox');
  }

  checked(checked: Value<boolean>): this {
    return this.set('checked', checked);
  }
}
