import { reflected } from '../../base/values/geometry.js';
import { AUTO, hasValue, type Sides, type Size } from '../../base/values/size.js';
import { type Attributes, NONE } from '../../markup/definitions.js';
import type {
  ART_ATTRIBUTES,
  CSS_ATTRIBUTES,
  LIMIT_ATTRIBUTES,
  Properties,
  TYPOGRAPHY_ATTRIBUTES,
} from '../../markup/schema/element-attributes.js';
import type { Values } from '../../markup/schema/table.js';
import type { Line } from '../text/Line.js';
import type { TextBlock } from '../text/TextBlock.js';
import type { Frame, Layout } from './Layout.js';

export type Limits = Partial<Values<typeof LIMIT_ATTRIBUTES>>;
export type Typography = Readonly<Values<typeof TYPOGRAPHY_ATTRIBUTES>>;
export type Art = Readonly<Values<typeof ART_ATTRIBUTES>>;
export type CssValues = Readonly<Values<typeof CSS_ATTRIBUTES>>;

/** What few elements have is held apart, so that the properties of the others stay small. */
export type LayoutProperties = Properties & {
  readonly limits: Limits | undefined;
  readonly css: CssValues;
  readonly art: Art | undefined;
  readonly typography: Partial<Typography> | undefined;
};

/** What has been asked about a box's content since it last changed. */
export interface ContentSizes {
  min?: number;
  max?: number;
  heights?: Map<number | string, number>;
}

export const LAST_ROUND = 2;

/** The text or image changed, so the measured size may have. */
export const CONTENT = 1;
/** An attribute that layout reads changed: the parent must place it again. */
export const SELF = 2;
/** A child was added, removed or resized. */
export const CHILDREN = 4;
export const MOVED = 8;
/** Its parent knows that it needs a visit. */
export const QUEUED = 16;
/** Its `x` or `y` changed: the parent must place it again, and nothing inside it is concerned. */
export const POSITION = 32;
export const NEEDS_ARRANGING = SELF | CHILDREN | MOVED;

/** What one round of layout found for one element. */
export class Pass {
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  /** The size as declared or, where measuring gave one, in pixels. The parent is measured from this. */
  measuredWidth: Size = AUTO;
  measuredHeight: Size = AUTO;
  /** The size that the parent places it by. It differs only in the round in which a text wraps. */
  askedWidth: Size = AUTO;
  askedHeight: Size = AUTO;
  /** 0 until the text has wrapped. */
  wrapWidth = 0;
}

/**
 * An element as layout sees it; it is its own last pass. Wrapping makes the result depend on the earlier rounds, so
 * elements with wrapped text inside keep those too. That lets a change redo one path and still equal a fresh layout.
 */
export abstract class LayoutBox extends Pass {
  parent: LayoutBox | undefined = undefined;
  children: readonly LayoutBox[] = NONE;
  text: TextBlock | undefined = undefined;
  /** Undefined for Nifty's own layouts. */
  layout: Layout<LayoutBox> | undefined = undefined;
  /** What such a layout keeps for it outside the garbage collector's reach. */
  nativeNode: { free(): void } | undefined = undefined;
  /** Set for a box with such a layout, by a parent with one. */
  frame: Frame | undefined = undefined;
  contentSizes: ContentSizes | undefined = undefined;
  earlyPasses: readonly [Pass, Pass] | undefined = undefined;
  /** Its layout runs from right to left: its children are placed as usual, and then reflected. */
  isMirrored = false;
  dirty = SELF | QUEUED;
  dirtyChildren: LayoutBox[] | undefined = undefined;

  constructor(
    public attributes: Attributes,
    public properties: LayoutProperties,
  ) {
    super();
  }

  /** What is added to its padding to keep clear of the display's edges. */
  abstract get safeInsets(): Sides<number>;

  /** The size of the image, if the element is one. */
  abstract imageSize(): { readonly width: number; readonly height: number } | undefined;

  /** Called when the box or the line breaks have changed. */
  abstract repaint(): void;

  /** Called in place of that when it has only moved, with all inside it. */
  abstract moved(): void;

  /** Called when layout has visited it or anything inside it. */
  abstract laidOut(): void;

  get wraps(): boolean {
    return this.properties.wrap && this.text !== undefined;
  }

  get lines(): readonly Line[] | undefined {
    return this.text?.shownAt(this.wrapWidth);
  }

  passAt(round: number): Pass {
    return (round < LAST_ROUND && this.earlyPasses?.[round]) || this;
  }

  invalidate(reason: number): void {
    this.dirty |= reason;
    for (let box: LayoutBox = this; box.parent && !(box.dirty & QUEUED); box = box.parent) {
      box.dirty |= QUEUED;
      box.parent.dirtyChildren ??= [];
      box.parent.dirtyChildren.push(box);
    }
  }

  setLayout(layout: Layout<LayoutBox> | undefined): void {
    this.nativeNode?.free();
    this.layout = layout;
    this.invalidate(SELF);
    for (const child of this.children) child.invalidate(SELF);
  }

  /** Whether it reflects its children. */
  get reflects(): boolean {
    return this.isMirrored;
  }

  /** For a box as a layout from left to right would have it. */
  setBox(round: number, x: number, y: number, width: number, height: number): void {
    const around = this.parent?.reflects && this.parent.passAt(round);
    this.putBox(round, around ? reflected(x, width, around) : x, y, width, height);
  }

  putBox(round: number, x: number, y: number, width: number, height: number): void {
    if (round < LAST_ROUND && !this.earlyPasses) return;
    const pass = this.passAt(round);
    if (pass.x === x && pass.y === y && pass.width === width && pass.height === height) return;
    // The next round measures wrapped text, flex and grid by this width.
    if (round < LAST_ROUND && pass.width !== width) this.invalidate(SELF);
    const isResized = pass.width !== width || pass.height !== height;
    if (!isResized && round === LAST_ROUND && !(this.dirty & NEEDS_ARRANGING)) {
      this.shift((x - pass.x) | 0, (y - pass.y) | 0);
      this.moved();
      return;
    }
    // They are whole already. Saying so turns -0 into 0, and lets the engine keep them in the box, not beside it.
    pass.x = x | 0;
    pass.y = y | 0;
    pass.width = width | 0;
    pass.height = height | 0;
    // The early rounds are only for sizes.
    if (isResized || round === LAST_ROUND) this.dirty |= MOVED;
    if (round === LAST_ROUND) this.repaint();
  }

  setWrapWidth(round: number, width: number): void {
    const pass = this.passAt(round);
    if (pass.wrapWidth === width) return;
    pass.wrapWidth = width;
    if (round === LAST_ROUND) this.repaint();
    else this.invalidate(SELF);
  }

  /** Takes all inside it along, which is what arranging it again would come to. */
  private shift(right: number, down: number): void {
    const { children, frame } = this;
    this.x += right;
    this.y += down;
    if (frame) this.frame = { ...frame, x: frame.x + right, y: frame.y + down };
    const isAbsolute = children.length > 0 && this.properties.childLayout?.startsWith('absolute');
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as LayoutBox;
      child.shift(right, down);
      // Without a position, it stays at the screen's edge.
      if (isAbsolute && !(hasValue(child.properties.x) && hasValue(child.properties.y))) this.invalidate(MOVED);
    }
    this.laidOut();
  }
}
