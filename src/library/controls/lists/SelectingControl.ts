import { Control } from '../../../api/index.js';
import { attribute } from '../../../markup/schema/table.js';
import { NAME, TEXT } from '../../../markup/schema/value-types.js';
import { inKind } from '../in-kind.js';
import type { ViewConverter } from './ItemView.js';
import { Selection } from './Selection.js';

export const ITEM_PARAMETERS = {
  items: attribute(TEXT, 'A bound array, or words with commas between.'),
  selection: attribute(TEXT, 'A binding for what is selected, both ways. Anything else is ignored.'),
  viewConverterClass: attribute(NAME, 'Ignored: call `setViewConverter`.'),
};

/** What a hot reload keeps. */
export interface ItemState<T> {
  readonly items: T[] | undefined;
  readonly indices: number[];
  readonly converter: ViewConverter<T> | undefined;
}

/** Keeps items and a selection among them in step with each other and with their bindings. */
export abstract class SelectingControl<T> extends Control {
  /** @internal */
  protected converter: ViewConverter<T> | undefined;
  private array: T[] = [];
  private supplied: unknown;
  /** The locale in which the words of `items` were read. Undefined if it has none. */
  private wordsLocale: string | undefined;
  /** A value that the selection's binding has held, which tells its kind. */
  private sample: unknown;
  private knownLength = 0;
  private readonly chosen = new Selection<T>();
  /** The bound selection as last read or written. */
  private wanted: readonly T[] = [];
  /** Looking for that waits until it is needed, so that adding items one by one stays linear. */
  private isSought = false;

  /** @internal */
  override onBind(): void {
    // Arrays cannot announce their changes. Without any, an idle list costs nothing.
    if (this.bound('items') || this.bound('selection')) this.update = () => this.followArrays();
    this.readItems();
    this.readSelection();
  }

  /** @internal */
  override onAttributeChange(name: string): void {
    if (name === 'items') this.readItems();
    if (name === 'items' && this.wordsLocale !== undefined) this.readSelection();
    if (name === 'selection') this.readSelection();
  }

  /** @internal */
  override saveState(): ItemState<T> {
    const items = this.element.getAttribute('items') === undefined ? this.items : undefined;
    return { items, indices: this.selection.indices, converter: this.converter };
  }

  /** @internal */
  override restoreState({ items, indices, converter }: ItemState<T>): void {
    this.converter ??= converter;
    if (items) this.array = items;
    const kept = indices.filter((index) => index < this.items.length);
    this.chosen.set(this.items, kept);
    this.itemsChanged();
  }

  /** @internal */
  protected abstract get isMultiple(): boolean;
  /** @internal Whether something must be selected. */
  protected abstract get isForced(): boolean;
  /** @internal */
  protected abstract announce(): void;
  /** @internal The item at an index has been selected, and should come into view. */
  protected selected?(index: number): void;
  /** @internal Whether an item on show is no longer at its place in the array. */
  protected showsOldItems?(): boolean;

  /** @internal */
  protected get items(): T[] {
    return this.array;
  }

  /** @internal Looks for a bound selection first, if items have changed since the last look. */
  protected get selection(): Selection<T> {
    const { items, chosen } = this;
    if (!this.isSought) return chosen;
    const hadNone = chosen.size === 0;
    this.isSought = false;
    chosen.find(items, this.wanted);
    if (hadNone && chosen.size > 0) this.selected?.(chosen.any);
    return chosen;
  }

  /** @internal What `items` is bound to, or the words in it. */
  protected supply(items: unknown): void {
    if (Array.isArray(items ?? [])) this.replaceItems((items ?? []) as T[]);
    else this.warn('"items" does not lead to an array.', 'items');
  }

  /** @internal */
  protected replaceItems(items: T[]): void {
    this.array = items;
    this.itemsChanged((selection) => selection.find(items));
  }

  /** @internal `follow` moves the selection along. If that leaves none and one is forced, it is the one at `near`. */
  protected itemsChanged(follow?: (selection: Selection<T>) => void, near = 0): void {
    const { chosen, array } = this;
    const before = chosen.size;
    this.knownLength = array.length;
    this.requestLayout();
    // A bound selection is the game's: its item may be yet to come.
    this.isSought = this.bound('selection') !== undefined;
    if (this.isSought) return;
    follow?.(chosen);
    if (this.isForced && chosen.size === 0 && array.length > 0) this.choose([Math.min(near, array.length - 1)]);
    else if (chosen.size !== before) this.announce();
  }

  /** @internal */
  protected choose(indices: readonly number[]): void {
    if (this.selection.set(this.items, indices)) this.selectionChanged();
  }

  /** @internal */
  protected selectionChanged(): void {
    this.writeSelection();
    this.announce();
  }

  private writeSelection(): void {
    this.requestLayout();
    if (!this.bound('selection')) return;
    this.wanted = this.chosen.items;
    const values = this.wanted.map((item) => (this.wordsLocale === undefined ? item : inKind(item, this.sample)));
    this.writeBack('selection', this.isMultiple ? values : values[0]);
  }

  private readItems(): void {
    const bound = this.bound('items');
    const words = bound ? undefined : this.element.getAttribute('items')?.trim();
    const items = words ? this.element.internals.wordsOf('items') : undefined;
    const locale = this.nifty.getLocale();
    const isTranslation = (this.wordsLocale ?? locale) !== locale && items?.length === this.array.length;
    const { indices } = isTranslation ? this.selection : { indices: [] };
    this.wordsLocale = items && locale;
    this.supplied = bound?.value;
    // In another language they are the same choices.
    if (indices.length > 0) this.chosen.set(items as T[], indices);
    this.supply(this.supplied ?? items);
    if (indices.length > 0) this.writeSelection();
  }

  private boundSelection(): readonly T[] | undefined {
    const bound = this.bound('selection');
    if (!bound) return undefined;
    const { value } = bound;
    return this.isMultiple && Array.isArray(value) ? value : value === undefined || value === null ? [] : [value as T];
  }

  /** The item that a bound value stands for. Among the words of `items`, 60 is `"60"`. */
  private itemFor(value: T | undefined): T {
    if (this.wordsLocale === undefined || (typeof value !== 'number' && typeof value !== 'boolean')) return value as T;
    return this.array.find((word) => inKind(word, value) === value) ?? value;
  }

  private readSelection(): void {
    const wanted = this.boundSelection();
    if (!wanted) return;
    this.sample = wanted[0] ?? this.sample;
    this.wanted = wanted.map((value) => this.itemFor(value));
    this.isSought = true;
    if (this.selection.size > 0) this.selected?.(this.chosen.any);
    this.requestLayout();
  }

  /** Looks only at lengths and at a few items, so that a frame costs the same however long the arrays are. */
  private followArrays(): void {
    const { items, wanted } = this;
    if (!Object.is(this.bound('items')?.value, this.supplied)) this.readItems();
    else if (items.length !== this.knownLength || !this.selection.seemsIn(items) || this.showsOldItems?.())
      this.replaceItems(items);
    const now = this.boundSelection() ?? wanted;
    if (now.length !== wanted.length || !Object.is(this.itemFor(now.at(-1)), wanted.at(-1))) this.readSelection();
  }
}
