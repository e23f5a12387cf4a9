import { type Accessible, Control, hideMethodsFromMarkup } from '../../../api/Control.js';
import { NiftyEvent } from '../../../api/events.js';
import { attribute } from '../../../markup/schema/table.js';
import { TEXT } from '../../../markup/schema/value-types.js';

/** A button was pressed, by any device. */
export class ButtonClickedEvent extends NiftyEvent {}

/** That press ended. */
export class ButtonReleasedEvent extends NiftyEvent {}

/** The `button` control. */
export class Button extends Control {
  static readonly parameters = { label: attribute(TEXT, 'Its text.') };

  getText(): string {
    return this.element.getText();
  }

  setText(text: string): void {
    this.element.setText(text);
  }

  /** Does all that a click does. */
  activate(): void {
    if (this.element.isEnabled()) this.element.engine.pointerActions.activate(this.element.node);
  }

  /** @internal */
  override onClick(): void {
    this.publish(new ButtonClickedEvent(this.element));
  }

  /** @internal */
  override onRelease(): void {
    this.publish(new ButtonReleasedEvent(this.element));
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'button', name: this.getText() };
  }
}

hideMethodsFromMarkup(Button);
