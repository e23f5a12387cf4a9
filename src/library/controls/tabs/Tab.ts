import { type Accessible, Control } from '../../../api/index.js';
import { LOOK_ATTRIBUTES } from '../../../markup/schema/element-attributes.js';
import { attribute } from '../../../markup/schema/table.js';
import { TEXT } from '../../../markup/schema/value-types.js';
import { controlAround } from '../traverse.js';
import { TabGroup } from './TabGroup.js';

/** The `tab` control: one page of a `tabGroup`. */
export class Tab extends Control {
  static readonly parameters = { caption: attribute(TEXT, 'The text on its button.', '') };
  /** Kept because a removed tab has no parent to ask. */
  private group: TabGroup | undefined;

  getCaption(): string {
    return this.read(Tab.parameters).caption;
  }

  setCaption(caption: string): void {
    this.element.setAttribute('caption', caption);
  }

  getParentGroup(): TabGroup | undefined {
    return controlAround(this.element, TabGroup);
  }

  /** @internal */
  override onBind(): void {
    this.group = this.getParentGroup();
    this.group?.findTabs();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'caption' || name === 'enabled' || name === 'visible') this.getParentGroup()?.showTabs();
  }

  /** @internal Its own `visible`, although only the selected tab is on show. */
  get isOffered(): boolean {
    return this.read({ visible: LOOK_ATTRIBUTES.visible }).visible;
  }

  /** @internal */
  get canOpen(): boolean {
    return this.isOffered && this.element.internals.values.enabled;
  }

  /** @internal */
  override describe(): Accessible {
    return { role: 'tabpanel', name: this.getCaption() };
  }

  /** @internal */
  override onRemove(): void {
    this.group?.findTabs();
  }
}
