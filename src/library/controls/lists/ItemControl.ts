import { clampIndex } from '../../../base/values/geometry.js';
import type { ViewConverter } from './ItemView.js';
import { SelectingControl } from './SelectingControl.js';

/** Far quicker than one by one, and well within what a call may take. */
const PUSHED_AT_ONCE = 10_000;

/** What lists and drop-downs share. Where `items` is bound, these methods change the bound array. */
export abstract class ItemControl<T> extends SelectingControl<T> {
  itemCount(): number {
    return this.items.length;
  }

  getItems(): readonly T[] {
    return this.items;
  }

  addItem(item: T): void {
    this.items.push(item);
    this.itemsChanged();
  }

  addAllItems(items: Iterable<T>): void {
    // Copied first, in case these are its own items.
    const added = [...items];
    for (let at = 0; at < added.length; at += PUSHED_AT_ONCE) this.items.push(...added.slice(at, at + PUSHED_AT_ONCE));
    this.itemsChanged();
  }

  /** An index past the end adds the item last. */
  insertItem(item: T, index: number): void {
    const at = clampIndex(index, this.items.length);
    this.items.splice(at, 0, item);
    this.itemsChanged((selection) => selection.shift(at, 1));
  }

  removeItem(item: T): void {
    this.removeItemByIndex(this.items.indexOf(item));
  }

  removeItemByIndex(index: number): void {
    if (!(index in this.items)) return;
    this.items.splice(index, 1);
    this.itemsChanged((selection) => selection.shift(index, -1), index);
  }

  removeAllItems(unwanted: Iterable<T>): void {
    const { items } = this;
    const doomed = new Set(unwanted);
    let kept = 0;
    for (const item of items) if (!doomed.has(item)) items[kept++] = item;
    items.length = kept;
    this.replaceItems(items);
  }

  clear(): void {
    this.items.length = 0;
    this.replaceItems(this.items);
  }

  /** Without `compare`, numbers are sorted by size and anything else by its text. The selection keeps its items. */
  sortAllItems(compare: (a: T, b: T) => number = compareItems): void {
    this.replaceItems(this.items.sort(compare));
  }

  /** Does nothing if the item is not there. */
  selectItem(item: T): void {
    this.selectItemByIndex(this.items.indexOf(item));
  }

  selectItemByIndex(index: number): void {
    if (!(index in this.items)) return;
    this.selected?.(index);
    if (!this.isMultiple) this.choose([index]);
    else if (this.selection.add(index, this.items[index] as T)) this.selectionChanged();
  }

  /** Without a converter, a row shows `String(item)`. */
  setViewConverter(converter: ViewConverter<T> | undefined): void {
    this.converter = converter;
    this.refresh();
  }

  /** Converts the items on show anew, after something in them has changed. */
  abstract refresh(): void;
}

function compareItems(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  const [first, second] = [String(a), String(b)];
  return first < second ? -1 : Number(first > second);
}
