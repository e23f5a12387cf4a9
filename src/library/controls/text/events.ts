import { type Element, NiftyEvent } from '../../../api/index.js';

/** The text of a field or a text area changed. */
export class TextFieldChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly text: string,
  ) {
    super(element);
  }
}

/** The player finished a text: Enter in a field, Control+Enter in a text area, or confirm on a gamepad. */
export class TextFieldSubmitEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly text: string,
  ) {
    super(element);
  }
}
