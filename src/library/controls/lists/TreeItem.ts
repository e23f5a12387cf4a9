/** A value in a tree, with the items below it. A tree box follows every change made here. */
export class TreeItem<T = unknown> implements Iterable<TreeItem<T>> {
  /** @internal On a root, the tree boxes that show it. */
  watchers: Set<() => void> | undefined;
  private parent: TreeItem<T> | undefined;
  private readonly children: TreeItem<T>[] = [];
  private expanded = false;
  /** A root, which is not shown, needs none. */
  readonly value: T;

  constructor(value?: T, children: Iterable<TreeItem<T>> = []) {
    this.value = value as T;
    for (const child of children) this.addTreeItem(child);
  }

  getValue(): T {
    return this.value;
  }

  getParentItem(): TreeItem<T> | undefined {
    return this.parent;
  }

  /** Adds an item last, taking it from where it was. */
  addTreeItem(child: TreeItem<T>): void {
    if (child === this || (!child.isLeaf() && this.ancestors().includes(child)))
      throw new RangeError('A tree item cannot be put inside itself.');
    child.parent?.removeTreeItem(child);
    child.parent = this;
    this.children.push(child);
    this.changed();
  }

  removeTreeItem(child: TreeItem<T>): void {
    if (child.parent !== this) return;
    this.children.splice(this.children.lastIndexOf(child), 1);
    child.parent = undefined;
    this.changed();
  }

  isLeaf(): boolean {
    return this.children.length === 0;
  }

  isExpanded(): boolean {
    return this.expanded;
  }

  setExpanded(expanded: boolean): void {
    if (expanded === this.expanded) return;
    this.expanded = expanded;
    this.changed();
  }

  /** The items directly below it. */
  [Symbol.iterator](): Iterator<TreeItem<T>> {
    return this.children.values();
  }

  toString(): string {
    return String(this.value);
  }

  /** @internal Nearest first. */
  ancestors(): TreeItem<T>[] {
    const found: TreeItem<T>[] = [];
    for (let item = this.parent; item; item = item.parent) found.push(item);
    return found;
  }

  /** @internal The items below it that are not folded away, from top to bottom. */
  unfolded(): TreeItem<T>[] {
    const found: TreeItem<T>[] = [];
    const waiting = this.children.toReversed();
    for (let item = waiting.pop(); item; item = waiting.pop()) {
      found.push(item);
      if (item.expanded) for (const child of item.children.toReversed()) waiting.push(child);
    }
    return found;
  }

  private changed(): void {
    for (let item: TreeItem<T> | undefined = this; item; item = item.parent)
      for (const watcher of item.watchers ?? []) watcher();
  }
}
