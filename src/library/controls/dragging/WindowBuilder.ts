import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

/** Builds a `window`. */
export class WindowBuilder extends ControlBuilder {
  constructor(id?: string, title?: Value<string>) {
    super(id, 'window');
    if (title !== undefined) this.title(title);
  }

  title(title: Value<string>): this {
    return this.set('title', title);
  }

  closeable(closeable: Value<boolean>): this {
    return this.set('closeable', closeable);
  }

  hideOnClose(hideOnClose: Value<boolean>): this {
    return this.set('hideOnClose', hideOnClose);
  }
}
