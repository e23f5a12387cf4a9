import { ControlBuilder, type Value } from '../../../api/index.js';

/** Builds a `draggable`. */
export class DraggableBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'draggable');
  }

  revert(revert: Value<boolean>): this {
    return this.set('revert', revert);
  }

  drop(drop: Value<boolean>): this {
    return this.set('drop', drop);
  }

  handle(handle: Value<string>): this {
    return this.set('handle', handle);
  }
}

/** Builds a `droppable`. */
export class DroppableBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'droppable');
  }
}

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
