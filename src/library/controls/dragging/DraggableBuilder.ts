import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';
import type { Value } from '../../../api/builders/TagBuilder.js';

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
