import {
  type Accessible,
  type Action,
  ControlBuilder,
  type Element,
  type Point,
  type Rect,
} from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { AMOUNT, BOOLEAN, keyword } from '../../../markup/schema/value-types.js';
import { BAR_PARAMETERS } from '../scrolling/Scroller.js';
import { ItemControl } from './ItemControl.js';
import type { ItemView } from './ItemView.js';
import { ListView } from './ListView.js';
import { ITEM_PARAMETERS, type ItemState } from './SelectingControl.js';
import { Selection } from './Selection.js';

/** How many items of a list can be selected. */
export type SelectionMode = 'Single' | 'Multiple' | 'Disabled';

export const LIST_PARAMETERS = {
  ...ITEM_PARAMETERS,
  ...BAR_PARAMETERS,
  displayItems: attribute(AMOUNT, 'The rows that show, if it has no height.', '2'),
  selectionMode: attribute(keyword<SelectionMode>(['Single', 'Multiple', 'Disabled']), 'How many.', 'Single'),
  forceSelection: attribute(BOOLEAN, 'Keeps at least one item selected.', 'false'),
};

/** What a hot reload keeps. */
export interface ListState<T> extends ItemState<T>, Point {
  readonly cursor: number;
}

/** Items shown as rows that scroll, with a cursor on the one that keys act on. */
export abstract class ListControl<T> extends ItemControl<T> {
  static readonly takesTemplates = true;
  /** @internal */
  protected settings = this.read(LIST_PARAMETERS);
  /** @internal */
  protected view: ListView<T> | undefined;
  /** The item that the keys act on. */
  private readonly held = new Selection<T>();
  private selectedBefore = -1;
  private lastLength = 0;

  /** How many whole rows show. */
  getDisplayItemCount(): number {
    this.element.getBox();
    return this.view?.pageRows ?? 0;
  }

  /** Scrolls no further than it takes to show an item. */
  showItem(item: T): void {
    this.showItemByIndex(this.items.indexOf(item));
  }

  showItemByIndex(index: number): void {
    if (!(index in this.items)) return;
    this.view?.reveal(index);
    this.requestLayout();
  }

  /** The index of the row that the keys act on, or -1. */
  getFocusItemIndex(): number {
    return Math.min(this.items.length - 1, this.cursor);
  }

  /** Puts the cursor on a row and scrolls to it, without selecting it. */
  setFocusItemByIndex(index: number): void {
    if (index in this.items) this.cursor = index;
    this.showItemByIndex(index);
  }

  refresh(): void {
    this.view?.rows.forget();
    this.requestLayout();
  }

  /** @internal As last measured. */
  get rowHeight(): number {
    return this.view?.plan.pitch ?? 1;
  }

  /** @internal The focus, or what is dragged by keys, can move on from inside a row only if the next row exists. */
  buildBeyond(inside: Element, direction: Action): void {
    const { view } = this;
    const row = view?.viewOf(inside);
    if (!view || !row || (direction !== 'up' && direction !== 'down')) return;
    const index = Math.min(this.items.length - 1, row.index + (direction === 'up' ? -1 : 1) * view.plan.columns);
    if (view.rows.views.some((other) => other.index === index)) return;
    this.showItemByIndex(index);
    this.element.internals.catchUp();
  }

  /** @internal */
  override onBind(): void {
    const [viewport, container] = [this.part('#scrollpanel'), this.part('#child-root')];
    if (viewport && container) {
      // A copy of Nifty's own definition has its template in the container.
      const template = container.getChildren()[0]?.internals.template ?? this.templates()[0] ?? this.standardRow();
      const source = {
        element: this.element,
        items: () => this.items,
        fill: (view: ItemView<T>, index: number) => this.fill(view, index),
        part: (id: string) => this.part(id),
      };
      this.view = new ListView(source, viewport, container, template);
      this.view.size(this.settings.displayItems);
    }
    super.onBind();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    this.settings = this.read(LIST_PARAMETERS);
    super.onAttributeChange(name);
    if (name === 'style') this.refresh();
    this.requestLayout();
  }

  /** @internal */
  override onLayout(): void {
    const { any } = this.selection;
    // A cursor that is on the selection stays on it when the items move.
    if (this.cursor === this.selectedBefore && any >= 0 && !this.isMultiple) this.cursor = any;
    this.selectedBefore = any;

    this.view?.update(this.settings);
  }

  /** @internal */
  override onFocus(): void {
    this.requestLayout();
  }

  /** @internal */
  override scrollBy(x: number, y: number, isWheel?: boolean): boolean {
    return this.view?.scroller.scrollBy(x, y, isWheel) ?? false;
  }

  /** @internal */
  override scrollIntoView(area: Rect): void {
    this.view?.scroller.reveal(area);
  }

  /** @internal */
  override saveState(): ListState<T> {
    const { x = 0, y = 0 } = this.view?.scroller ?? {};
    return { ...super.saveState(), x, y, cursor: this.cursor };
  }

  /** @internal */
  override restoreState(state: ListState<T>): void {
    super.restoreState(state);
    this.cursor = state.cursor;
    this.refresh();
    this.element.getBox();
    this.view?.scroller.scrollTo(state.x, state.y);
  }

  /** @internal */
  override describe(): Accessible {
    const shown = this.view?.rows.views.filter(({ index }) => index in this.items) ?? [];
    const items = shown.map(({ index, text, element }) => ({
      element,
      role: 'option',
      name: text,
      states: { selected: this.selection.has(index), posinset: index + 1, setsize: this.items.length },
      isActive: index === this.cursor,
      ...this.describeItem?.(index),
    }));
    return { role: 'listbox', states: { multiselectable: this.isMultiple }, items };
  }

  /** @internal */
  protected describeItem?(index: number): Accessible;

  /** @internal */
  protected get isMultiple(): boolean {
    return this.settings.selectionMode === 'Multiple';
  }

  /** @internal */
  protected get isForced(): boolean {
    return this.settings.forceSelection && this.settings.selectionMode !== 'Disabled';
  }

  /** @internal */
  protected get showsCursor(): boolean {
    return this.element.hasFocus();
  }

  /** @internal As a control, a row takes `#item` from the list's style on top of its own. */
  protected standardRow(name = 'nifty-listbox-item'): ControlBuilder {
    return new ControlBuilder('#item', name).style('#item');
  }

  /** @internal */
  protected fill(view: ItemView<T>, index: number): void {
    const item = this.items[index] as T;
    const isAnother =
      view.item !== item &&
      (view.index !== index || this.items.length !== view.among || this.items.includes(view.item));
    // What the player is doing in a row was meant for the item that is leaving it.
    if (isAnother && view.element.internals.hasFocusWithin) {
      this.element.setFocus();
      this.element.internals.holdBackConfirm();
    }
    view.among = this.items.length;
    if (!view.holds(index, item)) view.show(index, item, this.converter, !isAnother);
    view.element.internals.holdState('select', this.selection.has(index));
    view.element.internals.holdState('focus', index === this.cursor && this.showsCursor);
  }

  /** @internal */
  protected override selected(index: number): void {
    this.setFocusItemByIndex(index);
  }

  /** @internal */
  protected override itemsChanged(follow?: (selection: Selection<T>) => void, near?: number): void {
    const { cursor } = this;
    follow?.(this.held);
    // Its item has gone, and it stays in that place.
    if (this.held.size === 0) this.cursor = cursor;
    if (cursor >= 0 && this.items.length < this.lastLength) this.element.internals.holdBackConfirm();
    this.lastLength = this.items.length;
    super.itemsChanged(follow, near);
  }

  /** @internal */
  protected override replaceItems(items: T[]): void {
    if (this.view && (items.length === 0 || items !== this.items)) this.view.rows.widest = 0;
    super.replaceItems(items);
  }

  /** @internal */
  protected override showsOldItems(): boolean {
    return (
      this.view?.rows.views.some((view) => view.index >= 0 && !view.holds(view.index, this.items[view.index])) ?? false
    );
  }

  private get cursor(): number {
    return this.held.any;
  }

  private set cursor(index: number) {
    const { items } = this;
    this.held.set(items, index < 0 || items.length === 0 ? [] : [Math.min(index, items.length - 1)]);
  }
}
