import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

/** Builds a `radioButton`. */
export class RadioButtonBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'radioButton');
  }

  group(group: Value<string>): this {
    return this.set('group', group);
  }
}
