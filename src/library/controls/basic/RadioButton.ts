import { type Accessible, Control, type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { ELEMENT_ID } from '../../../markup/schema/value-types.js';
import { RadioButtonGroup } from './RadioButtonGroup.js';

/** A radio button was selected, or lost the selection. */
export class RadioButtonStateChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly selected: boolean,
  ) {
    super(element);
  }
}

/** The `radioButton` control. Its group decides which one is selected. */
export class RadioButton extends Control {
  static readonly parameters = { group: attribute(ELEMENT_ID, 'The id of its `radioButtonGroup`.') };
  private group: RadioButtonGroup | undefined;
  private isSelected = false;

  isActivated(): boolean {
    return this.isSelected;
  }

  select(): void {
    if (this.group) this.group.choose(this);
    else this.mark(true, true);
  }

  getGroup(): RadioButtonGroup | undefined {
    return this.group;
  }

  setGroup(id: string | undefined): void {
    this.element.setAttribute('group', id);
  }

  /** @internal */
  mark(selected: boolean, tell: boolean): void {
    const isChange = selected !== this.isSelected;
    this.isSelected = selected;
    this.part('#select')?.setVisible(selected);
    if (tell && isChange) this.publish(new RadioButtonStateChangedEvent(this.element, selected));
  }

  /** @internal */
  override onBind(): void {
    const { group: id } = this.read(RadioButton.parameters);
    this.onRemove();
    this.mark(false, false);
    // The nearest comes first, so that each instance of a game's control can have a group of its own.
    for (let around = this.element.getParent(); id && around && !this.group; around = around.getParent())
      this.group = around.findNiftyControl(id, RadioButtonGroup);
    if (id && !this.group) this.warn(`No radioButtonGroup has the id "${id}".`, 'group');
    this.group?.join(this);
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'group') this.onBind();
  }

  /** @internal */
  override onClick(): void {
    if (this.isSelected && this.group?.allowsDeselection()) this.group.choose(undefined);
    else this.select();
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'radio', states: { checked: this.isSelected } };
  }

  /** @internal */
  override onRemove(): void {
    this.group?.leave(this);
    this.group = undefined;
  }
}
