/** The chosen items of a list. It holds places as well as items, because a list may have the same item twice. */
export class Selection<T> {
  private chosen = new Map<number, T>();

  get size(): number {
    return this.chosen.size;
  }

  get indices(): number[] {
    return [...this.chosen.keys()].sort((a, b) => a - b);
  }

  get items(): T[] {
    return this.indices.map((index) => this.chosen.get(index) as T);
  }

  /** The index of one of them, or -1, at no cost. */
  get any(): number {
    return this.chosen.keys().next().value ?? -1;
  }

  has(index: number): boolean {
    return this.chosen.has(index);
  }

  /** Whether one sample is still where it was. */
  seemsIn(items: readonly T[]): boolean {
    return this.size === 0 || Object.is(items[this.any], this.chosen.get(this.any));
  }

  /** Tells whether that changed it. */
  set(items: readonly T[], indices: readonly number[]): boolean {
    const before = this.chosen;
    this.chosen = new Map(indices.map((index) => [index, items[index] as T]));
    return before.size !== this.size || indices.some((index) => !before.has(index));
  }

  /** Follows the insertion (1) or removal (-1) of the item at an index. */
  shift(at: number, by: 1 | -1): void {
    if (by < 0) this.chosen.delete(at);
    this.chosen = new Map([...this.chosen].map(([index, item]) => [index < at ? index : index + by, item]));
  }

  /** Chooses the wanted items wherever they are now. The list is searched only for those that have moved. */
  find(items: readonly T[], wanted: readonly T[] = [...this.chosen.values()]): void {
    const missing = new Map<T, number>();
    for (const item of wanted) missing.set(item, (missing.get(item) ?? 0) + 1);
    const found = new Map<number, T>();
    const take = (index: number): void => {
      const item = items[index] as T;
      const count = missing.get(item);
      if (!count || found.has(index)) return;
      missing.set(item, count - 1);
      found.set(index, item);
    };
    for (const index of this.chosen.keys()) if (index < items.length) take(index);
    for (let index = 0; index < items.length && found.size < wanted.length; index++) take(index);
    this.chosen = found;
  }
}
