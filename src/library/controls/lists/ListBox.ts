import {
  type Action,
  type ControlBuilder,
  type ControlPointerEvent,
  type Element,
  type KeyInput,
  NiftyEvent,
} from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { attribute } from '../../../markup/schema/table.js';
import { COUNT_OR_AUTO } from '../../../markup/schema/value-types.js';
import { unmirrored } from '../mirroring.js';
import { find, findAll } from '../traverse.js';
import type * as RowPlans from '../widgets/row-plans.js';
import { LIST_PARAMETERS, ListControl, type SelectionMode } from './ListControl.js';
import { RowPlan } from './RowPlan.js';

const PLAN_PARAMETERS = {
  columns: attribute(COUNT_OR_AUTO, 'Makes a grid of it: a count, or `auto` for as many cells as fit.'),
  rowHeight: attribute(COUNT_OR_AUTO, 'Pixels, or `auto` to measure each row; unset is that of the first.'),
};

const LEAPS: readonly Action[] = ['pageUp', 'pageDown', 'first', 'last'];

const canTakeFocus = ({ internals }: Element): boolean => internals.values.focusable && internals.isShown;

/** A list's selection changed. */
export class ListBoxSelectionChangedEvent<T = unknown> extends NiftyEvent {
  constructor(
    element: Element,
    readonly selection: readonly T[],
    readonly selectionIndices: readonly number[],
  ) {
    super(element);
  }
}

/** The `listBox` control. */
export class ListBox<T = unknown> extends ListControl<T> {
  static readonly parameters = { ...LIST_PARAMETERS, ...PLAN_PARAMETERS };
  private planned = this.read(PLAN_PARAMETERS);
  private onPick: ((index: number) => void) | undefined;

  /** In the order of the list. */
  getSelection(): T[] {
    return this.selection.items;
  }

  getSelectedIndices(): number[] {
    return this.selection.indices;
  }

  override selectItemByIndex(index: number): void {
    if (this.settings.selectionMode !== 'Disabled') super.selectItemByIndex(index);
  }

  deselectItem(item: T): void {
    let index = this.items.indexOf(item);
    while (index >= 0 && !this.selection.has(index)) index = this.items.indexOf(item, index + 1);
    this.deselectItemByIndex(index);
  }

  /** The last selected item stays if `forceSelection` is set. */
  deselectItemByIndex(index: number): void {
    if ((this.selection.size > 1 || !this.isForced) && this.selection.delete(index)) this.selectionChanged();
  }

  /** Selects the item after the last selected one, or the first of all. */
  selectNext(): void {
    this.selectItemByIndex((this.selection.indices.at(-1) ?? -1) + 1);
  }

  selectPrevious(): void {
    this.selectItemByIndex((this.selection.indices[0] ?? 0) - 1);
  }

  changeSelectionMode(mode: SelectionMode, forceSelection = false): void {
    this.element.setAttribute('selectionMode', mode);
    this.element.setAttribute('forceSelection', forceSelection);
  }

  /** @internal Makes it the list of a drop-down, which keeps the focus and hears of what is picked. */
  serve(onPick: (index: number) => void): void {
    this.onPick = onPick;
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    super.onAttributeChange(name);
    this.planned = this.reread(PLAN_PARAMETERS, this.planned, name);
    if (name !== 'selectionMode' && name !== 'forceSelection') return;
    const most = { Single: 1, Multiple: this.items.length, Disabled: 0 }[this.settings.selectionMode];
    this.choose(this.selection.indices.slice(0, most));
    this.itemsChanged();
  }

  /** @internal */
  override onLayout(): void {
    const {
      view,
      planned: { columns, rowHeight },
    } = this;
    const isPlain = columns === undefined && rowHeight !== 'auto';
    const plans = isPlain ? undefined : this.element.internals.optionalPart<typeof RowPlans>('row plans');
    // Nifty's lists always have a bar below. These fit their width.
    if (!isPlain && !this.element.internals.isWritten('horizontal') && this.settings.horizontal === 'on')
      this.settings = { ...this.settings, horizontal: 'optional' };
    if (typeof rowHeight === 'number') view?.rows.setHeight(rowHeight);
    if (columns !== undefined && rowHeight === 'auto')
      this.warn('The cells of a grid all have one height.', 'rowHeight');
    if (view && plans && columns !== undefined) view.use(plans.GridPlan<T>).wanted = columns === 'auto' ? 0 : columns;
    else view?.use(plans ? plans.MeasuredPlan<T> : RowPlan<T>);
    super.onLayout();
    if (!isPlain && this.settings.selectionMode === 'Disabled') this.leaveFocusToRows();
  }

  /** @internal */
  override onPointer({ phase, button, target, x, y, shift }: ControlPointerEvent): boolean {
    const { view } = this;
    if (phase !== 'press' || button !== 'primary' || !view) return false;
    const index = view.viewOf(target)?.index ?? view.plan.indexAt({ x, y });
    if (!(index in this.items) || !view.scroller.viewport.contains(target)) return false;
    const anchor = this.getFocusItemIndex();
    this.setFocusItemByIndex(index);
    if (this.onPick) this.onPick(index);
    else if (shift && this.isMultiple && anchor >= 0) this.selectSpan(anchor, index);
    else this.toggle(index);
    return true;
  }

  /** @internal */
  override onAction(action: Action, { key, repeat = false }: KeyInput): boolean {
    const { view } = this;
    const { internals } = this.element;
    const focused = this.nifty.getCurrentScreen()?.getFocusedElement();
    const row = focused && view?.viewOf(focused);
    if (focused) this.buildBeyond(focused, action);
    if (row && LEAPS.includes(action)) return this.leapFrom(row, focused, action);
    if (!view || row) return false;
    const from = this.getFocusItemIndex();
    const index = this.rowAfter(unmirrored(action, this.element), from);
    if ((action === 'left' || action === 'right') && (index ?? from) === from) {
      // With nothing beside it, a d-pad would have to go through every row to get past.
      const leaves = key.startsWith('Gamepad') && !repeat && this.element.hasFocus();
      const onward = unmirrored(action, this.element) === 'left' ? 'previous' : 'next';
      return view.scroller.act(action) || (leaves && (internals.moveFocus(action) || internals.moveFocus(onward)));
    }
    if (action === 'confirm' && !repeat && from >= 0) {
      if (this.isMultiple) this.toggle(from);
      else this.selectItemByIndex(from);
    }
    // Confirm goes on to the list's own `onClick`.
    if (index === undefined) return false;
    this.moveCursor(index, key);
    // At either end, a fresh press moves the focus on.
    return index !== from || repeat;
  }

  /** @internal */
  protected override get showsCursor(): boolean {
    return this.onPick !== undefined || super.showsCursor;
  }

  /** @internal */
  protected override standardRow(name?: string): ControlBuilder {
    const row = super.standardRow(name);
    return this.planned.rowHeight === 'auto' ? row.wrap() : row;
  }

  /** @internal */
  protected announce(): void {
    if (!this.onPick) this.announceAs(ListBoxSelectionChangedEvent);
  }

  /** @internal The arrays are made only for a subscriber that reads them. */
  protected announceAs(Type: new (element: Element, selection: T[], indices: number[]) => NiftyEvent): void {
    const snapshot = this.selection.snapshot();
    this.publish(
      Object.defineProperties(new Type(this.element, [], []), {
        selection: { get: () => snapshot().items },
        selectionIndices: { get: () => snapshot().indices },
      }),
    );
  }

  /** @internal */
  protected moveCursor(index: number, key: string): void {
    this.setFocusItemByIndex(index);
    this.element.getBox();
    // A list may be taller than the panel that scrolls it.
    this.view?.rows.views.find((row) => row.index === index)?.element.scrollIntoView();
    // A d-pad has no other way out than through the rows, which must not undo what the player has chosen.
    if (!this.isMultiple && !this.onPick && !key.startsWith('Gamepad')) this.selectItemByIndex(index);
  }

  /** With nothing to select, its cursor would only stand between the player and the controls in its rows. */
  private leaveFocusToRows(): void {
    const { element, view } = this;
    if (!view || !element.internals.values.focusable || element.internals.isWritten('focusable')) return;
    const first = find(view.rows.container, canTakeFocus);
    if (!first) return;
    if (element.hasFocus()) first.setFocus();
    element.setAttribute('focusable', false);
  }

  /** Moves the focus from a control in a row to its like in a row far off. */
  private leapFrom(row: { index: number; element: Element }, focused: Element, action: Action): boolean {
    const index = this.rowAfter(action, row.index) ?? row.index;
    const place = findAll(row.element, canTakeFocus).indexOf(focused);
    this.showItemByIndex(index);
    this.element.internals.catchUp();
    const target = this.view?.rows.views.find((other) => other.index === index);
    const controls = target ? findAll(target.element, canTakeFocus) : [];
    (controls[place] ?? controls[0])?.setFocus();
    return true;
  }

  private rowAfter(action: Action, from: number): number | undefined {
    const { columns = 1, topIndex = 0 } = this.view?.plan ?? {};
    const page = (this.view?.pageRows ?? 1) * columns;
    const last = this.items.length - 1;
    const column = from % columns;
    const step = (items: number): number => (from < 0 ? topIndex : from + items);
    // From the last row, and only from there, down leads nowhere.
    const lowest = from - column + columns > last ? from : last;
    const targets: Partial<Record<Action, number>> = {
      up: Math.max(column, step(-columns)),
      down: Math.min(from < 0 ? last : lowest, step(columns)),
      pageUp: Math.max(column, step(-page)),
      pageDown: step(page),
      first: 0,
      last,
      ...(columns > 1 && { left: step(column > 0 ? -1 : 0), right: step(column < columns - 1 ? 1 : 0) }),
    };
    const target = targets[action];
    return target === undefined || last < 0 ? undefined : clamp(target, 0, last);
  }

  private toggle(index: number): void {
    if (this.selection.has(index)) this.deselectItemByIndex(index);
    else this.selectItemByIndex(index);
  }

  private selectSpan(a: number, b: number): void {
    const span = Array.from({ length: Math.abs(a - b) + 1 }, (_, offset) => Math.min(a, b) + offset);
    this.choose([...this.selection.indices, ...span]);
  }
}
