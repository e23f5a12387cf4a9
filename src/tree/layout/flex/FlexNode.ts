import { Align, type Node } from 'yoga-layout/load';
import { NONE } from '../../../markup/definitions.js';
import type { Properties } from '../../../markup/schema/element-attributes.js';
import type { Extent, Frame, Space } from '../Layout.js';
import type { CssValues, LayoutBox } from '../LayoutBox.js';
import { type FlexStyle, INITIAL_STYLE, isRow, restyle } from './flex-style.js';
import { measureFunction, withContentSize } from './leaf.js';
import { childStyle, rootStyle } from './styles-of.js';

/**
 * What Yoga remembers of a node does not follow all that it was worked out from: percentages outlive a change of the
 * parent's size, and a basis outlives a measuring of the axis that it lies on. Such nodes are calculated anew each time.
 */
export const [PERCENTAGES, BASIS_ACROSS, BASIS_DOWN] = [1, 2, 4];
/** A basis that comes from `*`. */
export const [FILLS_ACROSS, FILLS_DOWN] = [8, 16];

function weaknessOf({ width, height }: Properties, style: FlexStyle, isInRow: boolean): number {
  const { padding, margin, insets, basis, minWidth, maxWidth, minHeight, maxHeight } = style;
  const isPercent = (length: unknown): boolean => typeof length === 'string' && length !== 'auto';
  const hasPercent =
    padding.some(isPercent) ||
    margin.some(isPercent) ||
    insets.some(isPercent) ||
    [basis, minWidth, maxWidth, minHeight, maxHeight].some(isPercent);
  const along = isInRow
    ? BASIS_ACROSS | (width.unit === '*' ? FILLS_ACROSS : 0)
    : BASIS_DOWN | (height.unit === '*' ? FILLS_DOWN : 0);
  return (hasPercent ? PERCENTAGES : 0) | (basis === 'auto' ? 0 : along);
}

/** The garbage collector cannot see Yoga's memory, and a game may drop a closed popup without disposing of it. */
const dropped = new FinalizationRegistry<{ node: Node | undefined }>((held) => held.node?.free());

/** The Yoga node of a flex box or of a child of one, with what it was last told and what it last answered. */
export class FlexNode {
  parent: FlexNode | undefined = undefined;
  children: readonly FlexNode[] = NONE;
  /** Within the parent, as last read. */
  placed: { left: number; top: number; width: number; height: number } | undefined = undefined;
  /** For the outermost box: the last calculation, until something changes. */
  calculated: { readonly key: string; readonly extent: Extent } | undefined = undefined;
  /** The properties that its children were styled for. */
  styledFor: CssValues | undefined = undefined;
  /** What changed inside it does not concern its parent, which has therefore not been told. */
  hasOwnChange = false;
  /** A child has a limit in percent, which Yoga gets right only below a root. */
  hasPercentLimits = false;
  weakness = 0;
  weaknessInside = 0;
  private style = INITIAL_STYLE;
  private isAsked = false;
  private readonly held: { node: Node | undefined };

  constructor(
    readonly box: LayoutBox,
    readonly node: Node,
  ) {
    this.held = { node };
    dropped.register(this, this.held);
  }

  /** How it is aligned across its line. */
  get align(): Align {
    return this.style.alignSelf === Align.Auto && this.parent ? this.parent.style.alignItems : this.style.alignSelf;
  }

  /** Lays out what is inside it, with itself as the root. */
  calculate(space: Space, weakness: number): void {
    this.setStyle(rootStyle(this.box, space));
    this.forgetInside(weakness);
    this.node.calculateLayout(undefined, undefined);
  }

  /** The same for one inside a run, at the size that the run has given it. */
  calculateAlone(frame: Frame): void {
    const { style } = this;
    this.calculate(frame, PERCENTAGES);
    this.setStyle(style);
    // Yoga has put it at a root's place, which is no news for its parent.
    this.node.markLayoutSeen();
  }

  setStyle(style: FlexStyle): void {
    if (style !== this.style) restyle(this.node, this.style, style);
    this.style = style;
  }

  /** Styles it as a child, and has its content measured anew. */
  styleWithin(parent: CssValues): void {
    const { box, node } = this;
    const declared = childStyle(box, parent);
    const [style, isAsked] =
      box.properties.childLayout === 'flex' ? [declared, false] : withContentSize(box, declared, parent);
    if (style !== this.style) this.weakness = weaknessOf(box.properties, style, isRow(parent));
    this.setStyle(style);
    if (isAsked !== this.isAsked) node.setMeasureFunc(isAsked ? measureFunction(new WeakRef(box)) : null);
    if (isAsked || this.isAsked) this.forget();
    this.isAsked = isAsked;
  }

  /** Only those between the first and the last that differ are taken out and put in. */
  setChildren(children: readonly FlexNode[]): void {
    const old = this.children;
    const most = Math.min(old.length, children.length);
    let [head, tail] = [0, 0];
    while (head < most && old[head] === children[head]) head++;
    while (tail < most - head && old.at(-1 - tail) === children.at(-1 - tail)) tail++;
    const added = children.slice(head, children.length - tail);
    for (const child of old.slice(head, old.length - tail)) {
      child.unlink();
      if (!child.box.layout && !child.box.parent?.layout) child.free();
    }
    for (const [offset, child] of added.entries()) {
      child.leaveParent();
      this.node.insertChild(child.node, head + offset);
      child.parent = this;
    }
    this.children = children;
  }

  leaveParent(): void {
    const { parent } = this;
    if (!parent) return;
    parent.children = parent.children.filter((child) => child !== this);
    this.unlink();
  }

  /** Has the weak nodes inside it calculated anew. */
  forgetInside(weakness: number): void {
    if (!(this.weaknessInside & weakness)) return;
    for (const child of this.children) {
      if (child.weakness & weakness) child.forget();
      child.forgetInside(weakness);
    }
  }

  /** The nodes of children that have no flex of their own go with it. */
  free(): void {
    this.leaveParent();
    this.node.free();
    this.box.nativeNode = this.held.node = undefined;
    for (const child of this.children) {
      child.parent = undefined;
      if (!child.box.layout && child.box.parent === this.box) child.free();
    }
  }

  private unlink(): void {
    this.parent?.node.removeChild(this.node);
    this.parent = this.placed = undefined;
  }

  /** `markDirty` is refused for a node without a measure function, but any change of style does the same. */
  private forget(): void {
    this.node.setFlexShrink(this.style.shrink === 0 ? 1 : 0);
    this.node.setFlexShrink(this.style.shrink);
  }
}
