import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';

/** Builds a `droppable`. */
export class DroppableBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'droppable');
  }
}
