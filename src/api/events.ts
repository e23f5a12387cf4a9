import type { PointerButton } from '../markup/schema/handler-names.js';
import type { Element } from './Element.js';

/** Something that happened to an element, published under the element's id. */
export abstract class NiftyEvent {
  constructor(readonly element: Element) {}
}

/** A class of events, as `subscribe` takes it. */
export type EventClass<E extends NiftyEvent> = abstract new (...args: never[]) => E;

/** Gets the id of the element, or an empty string if it has none, and the event. */
export type Subscriber<E extends NiftyEvent> = (id: string, event: E) => unknown;

abstract class ElementButtonEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly button: PointerButton,
    readonly x: number,
    readonly y: number,
  ) {
    super(element);
  }
}

/** A button was pressed on the element. */
export class ElementClickedEvent extends ElementButtonEvent {}

/** The button that was pressed on the element was let go. */
export class ElementReleasedEvent extends ElementButtonEvent {}

/** The wheel turned over the element. Down is positive. */
export class ElementWheelEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly notches: number,
  ) {
    super(element);
  }
}

/** The element was made visible. */
export class ElementShowEvent extends NiftyEvent {}

/** The element has been hidden, after any hide effects. */
export class ElementHideEvent extends NiftyEvent {}

/** The element got the focus. */
export class FocusGainedEvent extends NiftyEvent {}

/** The element lost the focus. */
export class FocusLostEvent extends NiftyEvent {}

/** The element was enabled. */
export class ElementEnableEvent extends NiftyEvent {}

/** The element was disabled. */
export class ElementDisableEvent extends NiftyEvent {}
