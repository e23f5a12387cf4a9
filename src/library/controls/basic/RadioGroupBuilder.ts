import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

/** Builds a `radioButtonGroup`. */
export class RadioGroupBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'radioButtonGroup');
  }

  allowDeselection(allowDeselection: Value<boolean>): this {
    return this.set('allowDeselection', allowDeselection);
  }

  selected(selected: Value<string | undefined>): this {
    return this.set('selected', selected);
  }
}
