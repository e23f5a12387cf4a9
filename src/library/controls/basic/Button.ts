import { type Accessible, Control, NiftyEvent } from '../../../api/index.js';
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
    if (this.element.isEnabled()) this.element.internals.activate();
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
