import { ControlBuilder, type Value } from '../../../api/index.js';

/** Builds a `tab`. */
export class TabBuilder extends ControlBuilder {
  constructor(id?: string, caption?: Value<string>) {
    super(id, 'tab');
    if (caption !== undefined) this.caption(caption);
  }

  caption(caption: Value<string>): this {
    return this.set('caption', caption);
  }
}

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
