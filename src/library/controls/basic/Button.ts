import { type Accessible, Control, type Element, NiftyEvent } from '../../../api/index.js';
import { TOP } from '../../../base/values/size.js';
import { attribute } from '../../../markup/schema/table.js';
import { BOOLEAN, TEXT } from '../../../markup/schema/value-types.js';

/** A button was pressed, by any device. */
export class ButtonClickedEvent extends NiftyEvent {}

/** That press ended. */
export class ButtonReleasedEvent extends NiftyEvent {}

/** The `button` control. */
export class Button extends Control {
  static readonly parameters = {
    label: attribute(TEXT, 'Its text.'),
    wrap: attribute(BOOLEAN, 'Wraps that, and grows with it unless it is given a height.', 'false'),
  };
  private unwrap: (() => void)[] = [];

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
  override onBind(): void {
    for (const undo of this.unwrap.splice(0)) undo();
    const { element } = this;
    const text = element.internals.values.wrap ? this.part('#text') : undefined;
    if (!text) return;
    const set = (target: Element, values: Record<string, string | boolean>): unknown =>
      this.unwrap.push(
        ...Object.entries(values).map(([name, value]) => target.internals.overrideAttribute(name, value)),
      );
    set(text, { wrap: true, width: '100%' });
    const height = element.getAttribute('height');
    if (!height || element.internals.isWritten('height')) return;
    set(element, { minHeight: height, height: '' });
    if (element.internals.values.padding[TOP].value === 0) set(element, { paddingTop: '3', paddingBottom: '3' });
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'wrap') this.onBind();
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
