import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

/** Builds a `tabGroup`. */
export class TabGroupBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'tabGroup');
  }

  selectedIndex(selectedIndex: Value<number>): this {
    return this.set('selectedIndex', selectedIndex);
  }

  buttonStyle(buttonStyle: Value<string>): this {
    return this.set('buttonStyle', buttonStyle);
  }

  activeButtonStyle(activeButtonStyle: Value<string>): this {
    return this.set('activeButtonStyle', activeButtonStyle);
  }
}
