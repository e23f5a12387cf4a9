import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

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
