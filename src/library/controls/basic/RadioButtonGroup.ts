import { Control, type Element, NiftyEvent } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { BOOLEAN, NAME } from '../../../markup/schema/value-types.js';
import { inKind } from '../in-kind.js';

/** Another radio button of a group was selected. An id is undefined where there is no button. */
export class RadioButtonGroupStateChangedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly selectedId: string | undefined,
    readonly previousSelectedId: string | undefined,
  ) {
    super(element);
  }
}

/** @internal What a group needs of its buttons. */
interface Member {
  readonly element: Element;
  mark(selected: boolean, tell: boolean): void;
}

/** The `radioButtonGroup` control. It takes no room; radio buttons name it as their `group`. */
export class RadioButtonGroup extends Control {
  static readonly parameters = {
    allowDeselection: attribute(BOOLEAN, 'Starts empty, and lets a second click clear the choice.', 'false'),
    selected: attribute(NAME, 'The id of the selected button; unset is the first. Binds both ways.'),
  };
  private buttons: Member[] = [];
  private selected: Member | undefined;

  getSelectedId(): string | undefined {
    return this.selected?.element.getId();
  }

  /** Undefined, or an id that is not in the group, clears the choice. */
  setSelectedId(id: string | undefined): void {
    this.choose(this.withId(id));
  }

  allowDeselectAll(allow: boolean): void {
    this.element.setAttribute('allowDeselection', allow);
  }

  /** @internal */
  allowsDeselection(): boolean {
    return this.read(RadioButtonGroup.parameters).allowDeselection;
  }

  /** @internal */
  join(button: Member): void {
    const { selected, allowDeselection } = this.read(RadioButtonGroup.parameters);
    this.buttons.push(button);
    const isWanted = selected === undefined ? !allowDeselection : button === this.withId(selected);
    if (isWanted && !this.selected) this.show(button, false);
  }

  /** @internal */
  leave(button: Member): void {
    this.buttons = this.buttons.filter((other) => other !== button);
    if (this.selected === button) this.selected = undefined;
  }

  /** @internal */
  choose(button: Member | undefined): void {
    if (button === this.selected) return;
    const previousId = this.getSelectedId();
    this.show(button, true);
    this.writeBack('selected', inKind(this.getSelectedId(), this.bound('selected')?.value));
    this.publish(new RadioButtonGroupStateChangedEvent(this.element, this.getSelectedId(), previousId));
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'selected') this.show(this.withId(this.read(RadioButtonGroup.parameters).selected), false);
  }

  /** @internal */
  override saveState(): number | undefined {
    return this.bound('selected') ? undefined : this.buttons.indexOf(this.selected as Member);
  }

  /** @internal */
  override restoreState(index: number): void {
    this.show(this.buttons[index], false);
  }

  private withId(id: string | undefined): Member | undefined {
    return id ? this.buttons.find(({ element }) => element.findElementById(id) === element) : undefined;
  }

  private show(button: Member | undefined, tell: boolean): void {
    const previous = this.selected;
    this.selected = button;
    previous?.mark(false, tell);
    // A subscriber may have chosen again by now.
    this.selected?.mark(true, tell);
  }
}
