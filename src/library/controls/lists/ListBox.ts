import { type Action, type ControlPointerEvent, type Element, type KeyInput, NiftyEvent } from '../../../api/index.js';
import { clamp } from '../../../base/values/geometry.js';
import { unmirrored } from '../mirroring.js';
import { LIST_PARAMETERS, ListControl, type SelectionMode } from './ListControl.js';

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
  static readonly parameters = LIST_PARAMETERS;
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
    if (name !== 'selectionMode' && name !== 'forceSelection') return;
    const most = { Single: 1, Multiple: this.items.length, Disabled: 0 }[this.settings.selectionMode];
    this.choose(this.selection.indices.slice(0, most));
    this.itemsChanged();
  }

  /** @internal */
  override onPointer({ phase, button, target, y, shift }: ControlPointerEvent): boolean {
    const { view } = this;
    if (phase !== 'press' || button !== 'primary' || !view) return false;
    const index = view.viewOf(target)?.index ?? view.indexAt(y);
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
    // The focus can move on from a control in a row only if the next row exists.
    if (row && (action === 'up' || action === 'down')) this.buildRow(row.index + (action === 'up' ? -1 : 1));
    if (!view || row) return false;
    if (action === 'left' || action === 'right') {
      // With nothing beside it, a d-pad would have to go through every row to get past.
      const leaves = key.startsWith('Gamepad') && !repeat && this.element.hasFocus();
      const onward = unmirrored(action, this.element) === 'left' ? 'previous' : 'next';
      return view.scroller.act(action) || (leaves && (internals.moveFocus(action) || internals.moveFocus(onward)));
    }
    const from = this.getFocusItemIndex();
    if (action === 'confirm' && !repeat && from >= 0) {
      if (this.isMultiple) this.toggle(from);
      else this.selectItemByIndex(from);
    }
    const index = this.rowAfter(action, from);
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

  private buildRow(index: number): void {
    if (this.view?.rows.views.some((row) => row.index === index)) return;
    this.showItemByIndex(index);
    this.element.getBox();
  }

  private rowAfter(action: Action, from: number): number | undefined {
    const { pageRows = 1, topIndex = 0 } = this.view ?? {};
    const last = this.items.length - 1;
    const step = (rows: number): number => (from < 0 ? topIndex : from + rows);
    const targets: Partial<Record<Action, number>> = {
      up: step(-1),
      down: step(1),
      pageUp: step(-pageRows),
      pageDown: step(pageRows),
      first: 0,
      last,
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
