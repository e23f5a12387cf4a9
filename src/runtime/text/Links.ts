import { contains, type Rect } from '../../base/values/geometry.js';
import { plainText } from '../../base/values/plain-text.js';
import { dictionary, type EffectDefinition, NONE } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { CHILDREN, LAST_ROUND } from '../../tree/layout/LayoutBox.js';
import type { Link } from '../../tree/text/typeset/StyledText.js';
import type { TypesetText } from '../../tree/text/typeset/TypesetText.js';
import type { FeatureContext } from '../features/Feature.js';

function around(boxes: readonly Rect[]): Rect {
  const [x, y] = [Math.floor(Math.min(...boxes.map((box) => box.x))), Math.min(...boxes.map((box) => box.y))];
  const right = Math.ceil(Math.max(...boxes.map((box) => box.x + box.width)));
  return { x, y, width: right - x, height: Math.max(...boxes.map((box) => box.y + box.height)) - y };
}

/** Gives each `[link]` of a text an unseen element, which takes the pointer and the focus as any other does. */
export class Links {
  private text: TypesetText | undefined;
  private elements: { readonly id: string; readonly node: UiNode }[] = [];
  private revealedTo = Number.POSITIVE_INFINITY;

  constructor(
    private readonly owner: UiNode,
    private readonly context: FeatureContext,
  ) {}

  /** A link that keeps its id and its place in the order keeps its element, and so the focus. */
  follow(text: TypesetText): void {
    const { links } = text.styled;
    this.text = text;
    if (links.length + this.elements.length === 0) return;
    const before = this.elements;
    const kept = before.map(({ id }, index) => id === links[index]?.id);
    for (const [index, { node }] of before.entries()) if (!kept[index]) this.context.lifecycle.dispose(node);
    this.elements = links.map(
      ({ id }, index) => (kept[index] && before[index]) || { id, node: this.create(id, index) },
    );
    if (links.length > 0) text.placeLinks = (round) => this.place(round);
    this.owner.invalidate(CHILDREN);
  }

  isLit(link: Link): boolean {
    const node = this.elements[this.text?.styled.links.indexOf(link) ?? -1]?.node;
    return node?.isEnabled === true && this.context.isLit(node);
  }

  revealTo(index: number): void {
    if (index === this.revealedTo) return;
    this.revealedTo = index;
    this.concealUnseen();
  }

  /** One that an ellipsis has cut off, or that is still to be typed, takes neither the pointer nor the focus. */
  private concealUnseen(): void {
    const { clock, tree } = this.context;
    for (const [index, { node }] of this.elements.entries())
      if (node.isConcealed === this.shows(index))
        clock.after(0, () => node.isDisposed || tree.conceal(node, !this.shows(index)));
  }

  private shows(index: number): boolean {
    const { spans = [], links = [] } = this.text?.styled ?? {};
    const start = spans.find(({ style }) => style.link === links[index])?.start ?? 0;
    return start < this.revealedTo && this.boxesAt(index).length > 0;
  }

  private boxesAt(index: number): Rect[] {
    const link = this.text?.styled.links[index];
    return (link && this.text?.boxesOf(link)) ?? [];
  }

  private place(round: number): void {
    const { owner } = this;
    if (round < LAST_ROUND) return;
    for (const child of owner.children) {
      const index = this.elements.findIndex(({ node }) => node === child);
      const boxes = index < 0 ? [owner] : this.boxesAt(index);
      const { x, y, width, height } = boxes.length > 0 ? around(boxes) : { ...around([owner]), width: 0, height: 0 };
      child.putBox(round, x, y, width, height);
    }
    this.concealUnseen();
  }

  private create(id: string, index: number): UiNode {
    const { owner, context } = this;
    const repaint = (): void => owner.repaint();
    const hover: EffectDefinition = {
      event: 'onHover',
      attributes: dictionary({ name: 'changeMouseCursor' }),
      values: NONE,
      onStart: repaint,
      onEnd: repaint,
    };
    const attributes = dictionary({ id: `#link-${plainText(id)}`, focusable: 'true' });
    const interact = dictionary({ onClick: { call: () => this.open(id) } });
    const node = context.lifecycle.add(
      { tag: 'panel', attributes, interact, effects: [hover], children: NONE },
      owner,
      index,
    );
    node.covers = ({ x, y }) => this.boxesAt(index).some((box) => contains(box, x, y));
    const control = {
      ownsDrags: false,
      onFocus: repaint,
      describe: () => ({ role: 'link', name: this.wordsAt(index) }),
    };
    node.control = control;
    return node;
  }

  private wordsAt(index: number): string {
    const { text = '', spans = [], links = [] } = this.text?.styled ?? {};
    const words = spans.flatMap(({ start, end, style }) =>
      style.link === links[index] && !style.image ? text.slice(start, end) : [],
    );
    return words.join('') || (links[index]?.id ?? '');
  }

  private open(id: string): void {
    const listener = this.owner.closest(({ interact }) => interact?.onLink?.call);
    if (listener?.interact?.onLink) this.context.controllers.invoke(listener, listener.interact.onLink, id);
  }
}
