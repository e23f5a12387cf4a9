import type { Element } from '../../runtime/Element.js';
import { NiftyEvent } from '../../runtime/events.js';

/** The text of a field or a text area changed. */
export class TextFieldChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly text: string,
  ) {
    super(element);
  }
}
