import type { Buildable, Element } from '../../../api/index.js';
import { reflected } from '../../../base/values/geometry.js';
import { RIGHT, toPixels } from '../../../base/values/size.js';
import type { Scroller } from '../scrolling/Scroller.js';
import { ItemView } from './ItemView.js';

/** For a row that has no height of its own, and until the first one has been measured. */
const USUAL_HEIGHT = 23;

/** The items that have rows now, and how far the first is below the viewport's top. */
export interface Stretch {
  readonly first: number;
  readonly count: number;
  readonly top: number;
}

/** The few rows that stand for a long list. A row that scrolls out at one end comes back at the other. */
export class RowWindow<T> {
  /** Top to bottom. There is always one, hidden in an empty list, to measure. */
  views: ItemView<T>[] = [];
  /** From the top of one row to the top of the next. */
  pitch = USUAL_HEIGHT;
  /** The widest row that has stuck out so far. Measuring every item would cost as much as showing it. */
  widest = 0;
  /** A row that something is being dragged from, which has scrolled away. It waits past the last row. */
  private parked: ItemView<T> | undefined;
  private first = 0;
  private givenHeight: number | undefined;

  constructor(
    readonly container: Element,
    private readonly template: Buildable,
  ) {
    for (const child of container.getChildren()) child.internals.dispose();
    this.views.push(this.newRow(undefined));
  }

  /** Reads the rows' sizes after a layout. */
  measure(): void {
    const head = this.views[0] as ItemView<T>;
    const row = head.element.internals;
    const { height } = row.box;
    // A row that has no item yet may get its height with one.
    if (height <= 0 && !this.givenHeight && (head.index >= 0 || !row.hasBindings)) this.setHeight(USUAL_HEIGHT);
    if (height > 0) this.pitch = head.pitch;
    const { box: whole, isMirrored } = this.container.internals;
    const { x, width } = whole;
    const right = toPixels(this.container.internals.values.padding[RIGHT], 0);
    for (const { label, index } of this.views) {
      if (!label?.internals.text || index < 0) continue;
      const { box, values, text } = label.internals;
      const reach =
        (isMirrored ? reflected(box.x, box.width, whole) : box.x) - x + 2 * values.textIndent + text.width + right;
      // Only what sticks out counts, or a label on the right would keep the rows as wide as they ever were.
      if (reach > width) this.widest = Math.max(this.widest, reach);
    }
  }

  /** Has rows for a stretch of the items, and has `fill` show the item at an index in each. */
  arrange(
    items: readonly T[],
    { first, count, top }: Stretch,
    { x, maxX, area }: Scroller,
    fill: (view: ItemView<T>, index: number) => void,
  ): void {
    const { container } = this;
    const displaced = this.displacedFocus(items);
    const focused = this.focused;
    const before = this.views;
    // New rows come in at the end that is moved toward.
    while (first < this.first && this.views.length < count) this.views.push(this.newRow(items[first]));
    this.turn(first - this.first);
    this.first = first;
    while (this.views.length < count) this.views.push(this.newRow(items[first + this.views.length]));
    if (focused && displaced !== undefined && displaced >= first && displaced < first + count)
      this.move(focused, displaced, first);
    while (this.views.length > count) this.views.pop()?.element.internals.dispose();
    if (this.keepDragged(items) || this.views !== before) this.orderRows();
    const head = this.views[0] as ItemView<T>;
    const isEmpty = items.length === 0;
    if (isEmpty) head.index = -1;
    else for (const [offset, view] of this.views.entries()) fill(view, first + offset);
    if (head.element.internals.values.visible === isEmpty) head.element.setVisible(!isEmpty);
    container.setPosition(-Math.round(x), top);
    container.setWidth(area.width + maxX);
  }

  /** The new index of the item whose row has the focus, if it has moved among the items. */
  displacedFocus(items: readonly T[]): number | undefined {
    const { focused } = this;
    const index = focused && !focused.holds(focused.index, items[focused.index]) ? items.indexOf(focused.item) : -1;
    return index < 0 || (focused?.index ?? -1) < 0 ? undefined : index;
  }

  /** Its items have all moved so many places, and the rows stay with them. */
  shift(by: number): void {
    this.first += by;
    for (const view of this.views) if (view.index >= 0) view.moveTo(view.index + by);
  }

  /** Gives every row a height, now and later. */
  setHeight(height: number): void {
    this.givenHeight = height;
    for (const { element } of this.views) element.setHeight(height);
  }

  /** Has every row filled anew by the next `arrange`. */
  forget(): void {
    for (const view of this.views) view.index = -1;
    this.widest = 0;
  }

  private get focused(): ItemView<T> | undefined {
    if (!this.container.internals.hasFocusWithin) return undefined;
    return this.views.find(({ element }) => element.internals.hasFocusWithin);
  }

  /** A row that the player is working in goes with its item. */
  private move(view: ItemView<T>, index: number, first: number): void {
    this.views = this.views.filter((other) => other !== view).toSpliced(index - first, 0, view);
  }

  /** Reorders the rows, so that those which stay on show keep their items. */
  private turn(by: number): void {
    const { views } = this;
    if (by === 0 || Math.abs(by) >= views.length) return;
    this.views = [...views.slice(by), ...views.slice(0, by)];
  }

  /** Keeps the row of a drag from being given to another item. Tells whether that has changed the rows. */
  private keepDragged(items: readonly T[]): boolean {
    const { views, first, parked } = this;
    const dragged = [...views, parked].find((view) => view?.element.internals.hasLiftWithin);
    if (parked && parked !== dragged) parked.element.internals.dispose();
    this.parked = undefined;
    if (!dragged) return false;
    const wanted = dragged.holds(dragged.index, items[dragged.index]) ? dragged.index : items.indexOf(dragged.item);
    if (wanted < 0 && dragged === parked) dragged.element.internals.dispose();
    if (wanted < 0 || views[wanted - first] === dragged) return false;
    const at = views.indexOf(dragged);
    if (at >= 0) views[at] = this.newRow(items[first + at]);
    if (views[wanted - first]) views.splice(wanted - first, 1, dragged)[0]?.element.internals.dispose();
    else this.parked = dragged;
    return true;
  }

  private orderRows(): void {
    const rows = [...this.views, ...(this.parked ? [this.parked] : [])].map(({ element }) => element);
    const children = this.container.getChildren();
    if (rows.some((row, index) => row !== children[index])) this.container.internals.orderChildren(rows);
  }

  private newRow(item: T | undefined): ItemView<T> {
    const view = ItemView.build(this.template, this.container, item);
    if (view.element.internals.values.width.unit === 'auto') view.element.setWidth('100%');
    if (this.givenHeight) view.element.setHeight(this.givenHeight);
    return view;
  }
}
