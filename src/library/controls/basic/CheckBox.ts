import { type Accessible, Control, type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { BOOLEAN } from '../../../markup/schema/value-types.js';
import { LABEL } from './label-parameter.js';

/** A checkbox was checked or unchecked. */
export class CheckBoxStateChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly checked: boolean,
  ) {
    super(element);
  }
}

/** The `checkbox` control. */
export class CheckBox extends Control {
  static readonly parameters = { checked: attribute(BOOLEAN, 'Its state. Binds both ways.', 'false'), ...LABEL };
  private checked = this.read(CheckBox.parameters).checked;

  isChecked(): boolean {
    return this.checked;
  }

  setChecked(checked: boolean): void {
    if (checked === this.checked) return;
    this.show(checked);
    this.writeBack('checked', checked);
    this.publish(new CheckBoxStateChangedEvent(this.element, checked));
  }

  toggle(): void {
    this.setChecked(!this.checked);
  }

  /** @internal */
  override onBind(): void {
    this.show(this.checked);
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'checked') this.show(this.read(CheckBox.parameters).checked);
  }

  /** @internal */
  override onClick(): void {
    this.toggle();
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'checkbox', name: this.element.getAttribute('label'), states: { checked: this.checked } };
  }

  /** @internal */
  override saveState(): boolean | undefined {
    return this.bound('checked') ? undefined : this.checked;
  }

  /** @internal */
  override restoreState(checked: boolean): void {
    this.show(checked);
  }

  private show(checked: boolean): void {
    this.checked = checked;
    this.part('#select')?.setVisible(checked);
  }
}
