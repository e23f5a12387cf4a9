import { ControlBuilder } from '../../builder/ControlBuilder.js';
import type { Value } from '../../builder/TagBuilder.js';

/** Builds a `radioButton`. */
export class RadioButtonBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'radioButton');
  }

  group(group: Value<string>): this {
    return this.set('group', group);
  }
}
