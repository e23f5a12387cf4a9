import { type Accessible, Control, type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { BOOLEAN, ELEMENT_ID } from '../../../markup/schema/value-types.js';
import { LABEL } from './label-parameter.js';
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
  static readonly parameters = {
    group: attribute(ELEMENT_ID, 'The id of its `radioButtonGroup`.'),
    ...LABEL,
    hideMark: attribute(
      BOOLEAN,
      'Hides `#select` unless it is selected. Unset leaves an image, or one with effects, on show.',
    ),
  };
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
    if (isChange) this.part('#select')?.stopEffect('onCustom');
    this.showMark();
    if (isChange && !selected) this.part('#select')?.startEffect('onCustom', null, 'hide');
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
    else this.showMark();
  }

  /** @internal */
  override onClick(): void {
    if (this.isSelected && this.group?.allowsDeselection()) this.group.choose(undefined);
    else this.select();
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'radio', name: this.element.getAttribute('label'), states: { checked: this.isSelected } };
  }

  /** @internal */
  override onRemove(): void {
    this.group?.leave(this);
    this.group = undefined;
  }

  /** Nifty's styles leave the mark on show, and draw the state with its `onCustom` effects. */
  private showMark(): void {
    const mark = this.part('#select');
    if (!mark) return;
    const { hideMark = !mark.internals.values.filename && !mark.internals.hasEffects } = this.read(
      RadioButton.parameters,
    );
    mark.setVisible(this.isSelected || !hideMark);

    mark.internals.holdState('show', this.isSelected);
  }
}
