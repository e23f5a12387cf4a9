interface Entry<T> {
  readonly index: number;
  readonly item: T;
  /** The versions of the selection that have it. */
  readonly from: number;
  until: number;
}

/** What was selected at one moment, in the order of the list. It is worked out only if it is asked for. */
export type Snapshot<T> = () => { readonly indices: number[]; readonly items: T[] };

/** The chosen items of a list. It holds places as well as items, because a list may have the same item twice. */
export class Selection<T> {
  private chosen = new Map<number, Entry<T>>();
  /** Only ever added to, so that a snapshot need not copy it, and selecting items one by one stays linear. */
  private log: Entry<T>[] = [];
  private version = 0;

  get size(): number {
    return this.chosen.size;
  }

  get indices(): number[] {
    return this.snapshot()().indices;
  }

  get items(): T[] {
    return this.snapshot()().items;
  }

  /** The index of one of them, or -1, at no cost. */
  get any(): number {
    return this.chosen.keys().next().value ?? -1;
  }

  has(index: number): boolean {
    return this.chosen.has(index);
  }

  snapshot(): Snapshot<T> {
    const { log, version } = this;
    let known: ReturnType<Snapshot<T>> | undefined;
    return () => {
      if (known) return known;
      const entries = log
        .filter(({ from, until }) => from <= version && version < until)
        .sort((a, b) => a.index - b.index);
      known = { indices: entries.map(({ index }) => index), items: entries.map(({ item }) => item) };
      return known;
    };
  }

  /** Whether one sample is still where it was. */
  seemsIn(items: readonly T[]): boolean {
    return this.size === 0 || Object.is(items[this.any], this.chosen.get(this.any)?.item);
  }

  /** These three tell whether that changed it. */
  set(items: readonly T[], indices: readonly number[]): boolean {
    const before = this.chosen;
    this.replace(indices.map((index) => [index, items[index] as T]));
    return before.size !== this.size || indices.some((index) => !before.has(index));
  }

  add(index: number, item: T): boolean {
    if (this.has(index)) return false;
    const entry = { index, item, from: ++this.version, until: Number.POSITIVE_INFINITY };
    this.chosen.set(index, entry);
    this.log.push(entry);
    return true;
  }

  delete(index: number): boolean {
    const entry = this.chosen.get(index);
    if (!entry) return false;
    entry.until = ++this.version;
    this.chosen.delete(index);
    if (this.log.length > 2 * this.size) this.log = [...this.chosen.values()];
    return true;
  }

  /** Follows the insertion (1) or removal (-1) of the item at an index. */
  shift(at: number, by: 1 | -1): void {
    if (by < 0) this.delete(at);
    this.replace([...this.chosen].map(([index, { item }]) => [index < at ? index : index + by, item]));
  }

  /** Chooses the wanted items wherever they are now. The list is searched only for those that have moved. */
  find(items: readonly T[], wanted: readonly T[] = [...this.chosen.values()].map(({ item }) => item)): void {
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
    this.replace([...found]);
  }

  private replace(entries: readonly (readonly [number, T])[]): void {
    this.chosen = new Map();
    this.log = [];
    for (const [index, item] of entries) this.add(index, item);
  }
}
