import { type Action, type Buildable, Control, type Element, NiftyEvent } from '../../../api/index.js';
import { clampIndex } from '../../../base/values/geometry.js';
import { attribute } from '../../../markup/schema/table.js';
import { NAME, NUMBER } from '../../../markup/schema/value-types.js';
import { ButtonBuilder } from '../basic/builders.js';
import { fitButtons } from '../fit-buttons.js';
import { walk } from '../traverse.js';
import { Tab } from './Tab.js';

/** Another tab of a group was selected. */
export class TabSelectedEvent extends NiftyEvent {
  constructor(
    element: Element,
    readonly tab: Tab,
    readonly index: number,
  ) {
    super(element);
  }
}

/** The `tabGroup` control. Page up and page down, or a gamepad's triggers, turn its pages from anywhere inside. */
export class TabGroup extends Control {
  static readonly parameters = {
    selectedIndex: attribute(NUMBER, 'The tab on show. Binds both ways.', '0'),
    buttonStyle: attribute(NAME, 'The style of its buttons.', 'nifty-tab-button'),
    activeButtonStyle: attribute(NAME, 'The style of the selected one.', 'nifty-tab-button-active'),
  };
  private tabs: Tab[] = [];
  private readonly buttons: Element[] = [];
  private selected: Tab | undefined;
  /** An index that was asked for before its tab had come, as from a repeat. */
  private awaited: number | undefined;
  private isBound = false;
  /** @internal */
  readonly holdsFocus = true;

  /** Builds a `tab`, last or at an index. */
  addTab(tab: Buildable, index?: number): void {
    this.part('#tab-content-panel')?.add(tab, index);
  }

  removeTab(tab: Tab | number): void {
    this.tabs[typeof tab === 'number' ? tab : this.indexOf(tab)]?.element.markForRemoval();
  }

  getTabCount(): number {
    return this.tabs.length;
  }

  getTab(index: number): Tab | undefined {
    return this.tabs[index];
  }

  /** -1 for a tab that is not in the group. */
  indexOf(tab: Tab): number {
    return this.tabs.indexOf(tab);
  }

  getSelectedTab(): Tab | undefined {
    return this.tabs[this.getSelectedTabIndex()];
  }

  /** -1 while there are no tabs. */
  getSelectedTabIndex(): number {
    return this.tabs.indexOf(this.selected as Tab);
  }

  setSelectedTab(tab: Tab): void {
    this.setSelectedTabIndex(this.indexOf(tab));
  }

  /** Does nothing if there is no such tab, or it is hidden. */
  setSelectedTabIndex(index: number): void {
    const tab = this.tabs[index];
    if (!tab?.isOffered || tab === this.selected) return;
    this.restoreState(index);
    this.writeBack('selectedIndex', index);
    this.publish(new TabSelectedEvent(this.element, tab, index));
  }

  /** @internal Follows tabs that have come, gone or moved. */
  findTabs(): void {
    if (!this.isBound || this.element.isRemoved()) return;
    const [before, index] = [this.tabs, this.getSelectedTabIndex()];
    const focused = before[this.buttons.findIndex((button) => button.hasFocus())];
    const tabs = this.tabsInside();
    if (tabs.length === before.length && tabs.every((tab, at) => tab === before[at])) return;
    this.tabs = tabs;
    if (this.awaited !== undefined) {
      this.restoreState(this.awaited);
      return;
    }
    if (index < 0) this.selected = tabs[this.nearestOpening(0)];
    else if (this.getSelectedTabIndex() < 0) this.setSelectedTabIndex(this.nearestOpening(index));
    this.showTabs();
    if (focused) this.buttons[tabs.includes(focused) ? this.indexOf(focused) : this.getSelectedTabIndex()]?.setFocus();
    this.writeBack('selectedIndex', this.getSelectedTabIndex());
  }

  /** @internal */
  showTabs(): void {
    const { buttons, tabs, selected } = this;
    const instead = selected?.isOffered === false ? this.nearestOpening(this.getSelectedTabIndex()) : -1;
    if (tabs[instead]?.isOffered) {
      this.setSelectedTabIndex(instead);
      return;
    }
    const { buttonStyle, activeButtonStyle } = this.read(TabGroup.parameters);
    const row = this.part('#tab-button-panel');
    for (const spare of buttons.splice(tabs.length)) spare.markForRemoval();
    for (const [index, tab] of tabs.entries()) {
      const isSelected = tab === this.selected;
      const { element } = tab;
      if (row) buttons[index] ??= row.add(this.newButton(index, buttonStyle));
      const button = buttons[index];
      button?.setStyle(isSelected ? activeButtonStyle : buttonStyle);
      button?.setText(tab.getCaption());
      button?.setEnabled(element.internals.values.enabled);
      button?.setAttribute('selected', isSelected);
      button?.setVisible(tab.isOffered);
      if (!tab.isOffered) for (const limit of ['minWidth', 'maxWidth']) button?.setAttribute(limit, 0);
      element.internals.conceal(!isSelected);
    }
    this.requestLayout();
  }

  /** @internal */
  override onBind(): void {
    this.isBound = true;
    this.tabs = this.tabsInside();
    const isGiven = this.element.getAttribute('selectedIndex') !== undefined;
    this.restoreState(isGiven ? this.read(TabGroup.parameters).selectedIndex : Math.max(0, this.nearestOpening(0)));
  }

  /** @internal */
  override onLayout(): void {
    this.findTabs();
    const offered = this.buttons.filter((button) => button.isVisible());
    fitButtons(offered, this.part('#tab-button-panel')?.internals.innerBox.width ?? 0);
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'selectedIndex') this.restoreState(this.read(TabGroup.parameters).selectedIndex);
    else if (Object.hasOwn(TabGroup.parameters, name)) this.showTabs();
  }

  /** @internal */
  override onAction(action: Action): boolean {
    if (action !== 'pageUp' && action !== 'pageDown') return false;
    const from = this.getSelectedTabIndex();
    const ahead = action === 'pageDown' ? this.tabs.slice(from + 1) : this.tabs.slice(0, from).reverse();
    const tab = ahead.find(({ canOpen }) => canOpen);
    if (tab) this.setSelectedTab(tab);
    return tab !== undefined;
  }

  /** @internal */
  override saveState(): number | undefined {
    return this.bound('selectedIndex') ? undefined : this.getSelectedTabIndex();
  }

  /** @internal */
  override restoreState(wanted: number): void {
    const index = clampIndex(wanted, this.tabs.length - 1);
    // Left to itself, the focus would go on from the hidden page to whatever follows the group.
    if (this.element.internals.hasFocusWithin) this.buttons[index]?.setFocus();
    this.selected = this.tabs[index];
    this.awaited = wanted >= this.tabs.length ? wanted : undefined;
    this.showTabs();
  }

  /** The index of the tab at or after an index that the player could open, else of the last before it. */
  private nearestOpening(index: number): number {
    const { tabs } = this;
    const ranked = [...tabs.slice(index), ...tabs.slice(0, index).reverse()];
    return tabs.indexOf(
      (ranked.find(({ canOpen }) => canOpen) ?? ranked.find(({ isOffered }) => isOffered) ?? ranked[0]) as Tab,
    );
  }

  private tabsInside(): Tab[] {
    const tabs: Tab[] = [];
    walk(this.element, (inner) => {
      const control = inner.getNiftyControl(Control);
      if (control instanceof Tab) tabs.push(control);
      return control === this || !(control instanceof Tab || control instanceof TabGroup);
    });
    return tabs;
  }

  private newButton(index: number, style: string): Buildable {
    return new ButtonBuilder(`#tab-button-${index}`)
      .controller('TabButtonControl')
      .style(style)
      .interactOnClick(() => this.setSelectedTabIndex(index));
  }
}
