import type { Buildable, Element } from '../../../api/index.js';
import { BOTTOM, TOP, toPixels } from '../../../base/values/size.js';
import { firstOfKind, walk } from '../traverse.js';

/** Shows an item in a row, which is reused for other items. A string that it returns becomes the row's first text. */
export type ViewConverter<T> = (item: T, row: Element) => unknown;

/** An element that shows one item at a time. */
export class ItemView<T> {
  /** The place of the item on show; -1 for none. */
  index = -1;
  /** How many items there were then. If that stays, another item in the same place is the old one's new version. */
  among = 0;
  /** The first text inside. */
  readonly label: Element | undefined;
  private readonly isBound: boolean;

  /** Builds a template as the last child of a parent. In it, `${BIND.item…}` is the item on show. */
  static build<T>(template: Buildable, parent: Element, item?: T): ItemView<T> {
    return new ItemView(parent.internals.addRow(template, item), item);
  }

  constructor(
    readonly element: Element,
    private shown?: T,
  ) {
    this.label = firstOfKind(element, 'text');
    this.isBound = element.internals.hasBindings;
  }

  /** The words in it, for a screen reader. */
  get text(): string {
    const texts: string[] = [];
    walk(this.element, (inner) => {
      if (inner.internals.text && inner.isVisible()) texts.push(inner.getText());
      return inner.isVisible();
    });
    return texts.join(' ');
  }

  /** Its height with its margins, as the last layout left it. */
  get pitch(): number {
    const { box, values } = this.element.internals;
    return Math.max(1, box.height + toPixels(values.margin[TOP], 0) + toPixels(values.margin[BOTTOM], 0));
  }

  get item(): T {
    return this.shown as T;
  }

  holds(index: number, item: T | undefined): boolean {
    return index === this.index && Object.is(item, this.shown);
  }

  /** Its item is now at another place. */
  moveTo(index: number): void {
    this.index = index;
    this.element.internals.setItem(this.shown, index, true);
  }

  clear(): void {
    if (this.index >= 0 && !this.isBound && this.label === this.element) this.label.setText('');
    this.index = -1;
  }

  show(index: number, item: T, convert: ViewConverter<T> | undefined, isRevised = false): void {
    const { element, label, isBound } = this;
    this.index = index;
    this.shown = item;
    element.internals.setItem(item, index, isRevised);
    const text = element.internals.guard('A view converter', () =>
      convert ? convert(item, element) : !isBound && String(item),
    );
    if (label && typeof text === 'string') label.setText(text.replace(/[\r\n]+/g, ' '));
  }
}
