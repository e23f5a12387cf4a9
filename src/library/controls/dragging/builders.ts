import { ControlBuilder, type Value } from '../../../api/index.js';

/** Builds a `draggable`. */
export class DraggableBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'draggable');
  }

  revert(revert: Value<boolean>): this {
    return this.set('revert', revert);
  }

  payload<T>(payload: () => T): this {
    return this.set('payload', payload);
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

  /** An expression. For a function, use the control's `addFilter`. */
  accepts(test: string): this {
    return this.set('accepts', test);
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
