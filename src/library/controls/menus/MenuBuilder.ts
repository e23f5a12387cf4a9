import { ControlBuilder } from '../../../api/builders/ControlBuilder.js';

/** Builds a `niftyMenu`. */
export class MenuBuilder extends ControlBuilder {
  constructor(id?: string) {
    super(id, 'niftyMenu');
  }
}
