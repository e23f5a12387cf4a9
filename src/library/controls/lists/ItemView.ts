import type { Buildable, Element } from '../../../api/Element.js';
import type { UiNode } from '../../../tree/elements/UiNode.js';
import type { Row } from '../../../tree/resolve/Scope.js';
import { withoutColorCodes } from '../../../tree/text/TextBlock.js';

/** Shows an item in a row, which is reused for other items. A string that it returns becomes the row's first text. */
export type ViewConverter<T> = (item: T, row: Element) => unknown;

/** An element that shows one item at a time. */
export class ItemView<T> {
  /** The place of the item on show; -1 for none. */
  index = -1;
  /** The first text inside. */
  readonly label: UiNode | undefined;
  private readonly bound: UiNode[] = [];

  /** Builds a template as the last child of a parent. In it, `${BIND.item…}` is the item on show. */
  static build<T>(template: Buildable, parent: Element, item?: T): ItemView<T> {
    const { engine, node } = parent;
    const row = { name: 'item', item, outer: node.innerScope.row };
    return new ItemView(engine.elementOf(engine.lifecycle.add(template.toDefinition(), node, undefined, row)), row);
  }

  constructor(
    readonly element: Element,
    private readonly row: Pick<Row, 'item'> = { item: undefined },
  ) {
    this.label = element.node.find(({ kind }) => kind === 'text');
    element.node.walk((node) => {
      if (node.scopes.some(({ watches }) => watches)) this.bound.push(node);
    });
  }

  /** The words in it, for a screen reader. */
  get text(): string {
    const texts: string[] = [];
    this.element.node.walk(({ text, visible }) => {
      if (text && visible) texts.push(withoutColorCodes(text.markedText));
      return visible;
    });
    return texts.join(' ');
  }

  get item(): T {
    return this.row.item as T;
  }

  holds(index: number, item: T | undefined): boolean {
    return index === this.index && Object.is(item, this.row.item);
  }

  show(index: number, item: T, convert: ViewConverter<T> | undefined): void {
    const { element, bound, label } = this;
    const { engine, node } = element;
    this.index = index;
    this.row.item = item;
    // The next poll would come a frame too late.
    if (bound.length > 0) engine.bindings.check(bound);
    const text = engine.diagnostics.guard('A view converter', node.source, () =>
      convert ? convert(item, element) : bound.length === 0 && String(item),
    );
    if (label && typeof text === 'string') engine.elementOf(label).setText(text.replace(/[\r\n]+/g, ' '));
  }

  /** Keeps the `onCustom` effects with a key playing, or not. */
  setState(key: string, isOn: boolean): void {
    this.element.engine.triggers.hold(this.element.node, key, isOn);
  }
}
