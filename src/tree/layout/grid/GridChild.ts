import type { Rect } from '../../../base/values/geometry.js';
import { BOTTOM, exactPixels, followsContent, LEFT, NO_SIDES, RIGHT, TOP } from '../../../base/values/size.js';
import { contentWidth, contributedWidth, type Fit, limitHeight, limitWidth } from '../content-width.js';
import { cssPadding, heightAt, placeChild, ratioOf } from '../css-child.js';
import type { CssValues, LayoutBox } from '../LayoutBox.js';
import type { Span } from './place-cells.js';
import type { Demand } from './size-tracks.js';

type Alignment = NonNullable<CssValues['alignSelf']>;

/** Where a box of some size starts in a room. `auto` margins take what is spare before the alignment does. */
function offsetIn(
  room: number,
  size: number,
  before: number | undefined,
  after: number | undefined,
  word: Alignment,
): number {
  const spare = room - size - (before ?? 0) - (after ?? 0);
  if (before === undefined) return Math.max(0, after === undefined ? spare / 2 : spare);
  if (after === undefined) return before;
  return before + (word === 'center' ? spare / 2 : word.endsWith('end') ? spare : 0);
}

/** The size and place of one child within its area of a grid. An area that is undefined is not known yet. */
export class GridChild {
  private readonly across: Alignment;
  private readonly down: Alignment;
  private readonly ratio: number | undefined;

  constructor(
    readonly box: LayoutBox,
    grid: CssValues,
  ) {
    const { properties } = box;
    const { width, height, css } = properties;
    this.ratio = ratioOf(properties);
    // As in CSS, an image keeps its own size unless it is told to stretch.
    const usual = box.imageSize() ? 'start' : 'stretch';
    this.across = width.unit === '*' ? 'stretch' : (css.justifySelf ?? grid.justifyItems ?? usual);
    this.down = height.unit === '*' ? 'stretch' : (css.alignSelf ?? grid.alignItems ?? (this.ratio ? 'start' : usual));
  }

  columnDemand(span: Span): Demand {
    const { box } = this;
    const { width, limits, childClip } = box.properties;
    const margins = this.marginsOn(LEFT, RIGHT, 0);
    const given = this.givenWidth(undefined, undefined);
    const content = (fit: Fit): number =>
      given === undefined ? contributedWidth(box, fit) : this.limitedWidth(given, undefined) + margins;
    const least = (cap: number): number => {
      if (given !== undefined || followsContent(width)) return content('min');
      const bare = this.limitedWidth(0, undefined) + margins;
      return limits?.minWidth || childClip || cap === 0 ? bare : Math.max(bare, Math.min(content('min'), cap));
    };
    return { span, least, content };
  }

  rowDemand(span: Span, areaWidth: number): Demand {
    const { height, limits, childClip } = this.box.properties;
    const margins = this.marginsOn(TOP, BOTTOM, areaWidth);
    let outer: number | undefined;
    const content = (): number => {
      outer ??= this.heightIn(areaWidth, undefined, this.widthIn(areaWidth, undefined)) + margins;
      return outer;
    };
    const least = (cap: number): number => {
      if (height.unit === 'px' || followsContent(height)) return content();
      const bare = this.limitedHeight(0, areaWidth, undefined) + margins;
      return limits?.minHeight || childClip || cap === 0 ? bare : Math.max(bare, Math.min(content(), cap));
    };
    return { span, least, content };
  }

  placeIn(area: Rect): void {
    const width = this.widthIn(area.width, area.height);
    const height = this.heightIn(area.width, area.height, width);
    const [top, right, bottom, left] = this.box.properties.margin.map((side) => exactPixels(side, area.width));
    const x = area.x + offsetIn(area.width, width, left, right, this.across);
    const y = area.y + offsetIn(area.height, height, top, bottom, this.down);
    placeChild(this.box, x, y, width, height, area.width, this.stretchesDown);
  }

  /** For `position="absolute"`. On an axis with neither inset, it is aligned as in an area of the whole grid. */
  placeOver(frame: Rect): void {
    const { box, ratio } = this;
    const { css, margin } = box.properties;
    const [left, right] = [css.left, css.right].map((side) => exactPixels(side, frame.width));
    const [top, bottom] = [css.top, css.bottom].map((side) => exactPixels(side, frame.height));
    const across = frame.width - (left ?? 0) - (right ?? 0);
    const down = frame.height - (top ?? 0) - (bottom ?? 0);
    const [isHeldAcross, isHeldDown] = [
      left !== undefined && right !== undefined,
      top !== undefined && bottom !== undefined,
    ];
    const room = across - this.marginsOn(LEFT, RIGHT, frame.width);
    const width = this.limitedWidth(
      this.givenWidth(frame.width, frame.height) ?? (isHeldAcross ? room : this.fittedWidth(room)),
      frame.width,
    );
    const wanted =
      exactPixels(box.properties.height, frame.height) ??
      (ratio
        ? width / ratio
        : isHeldDown
          ? down - this.marginsOn(TOP, BOTTOM, frame.width)
          : heightAt(box, width, cssPadding(box, frame.width)));
    const height = this.limitedHeight(wanted, frame.width, frame.height);
    const margins = margin.map(
      (side, index) => exactPixels(side, frame.width) ?? ((index % 2 ? isHeldAcross : isHeldDown) ? undefined : 0),
    );
    const wordFor = (start: number | undefined, end: number | undefined, own: Alignment | undefined): Alignment =>
      start !== undefined ? 'start' : end !== undefined ? 'end' : (own ?? 'start');
    const x =
      frame.x + (left ?? 0) + offsetIn(across, width, margins[LEFT], margins[RIGHT], wordFor(left, right, this.across));
    const y =
      frame.y + (top ?? 0) + offsetIn(down, height, margins[TOP], margins[BOTTOM], wordFor(top, bottom, this.down));
    placeChild(box, x, y, width, height, frame.width);
  }

  private get stretchesDown(): boolean {
    return this.down === 'stretch' && this.canStretch('height', TOP, BOTTOM);
  }

  private widthIn(areaWidth: number, areaHeight: number | undefined): number {
    const room = areaWidth - this.marginsOn(LEFT, RIGHT, areaWidth);
    const stretches = this.across === 'stretch' && this.canStretch('width', LEFT, RIGHT);
    return this.limitedWidth(
      this.givenWidth(areaWidth, areaHeight) ?? (stretches ? room : this.fittedWidth(room)),
      areaWidth,
    );
  }

  private heightIn(areaWidth: number, areaHeight: number | undefined, width: number): number {
    const { box, ratio } = this;
    const stretches = areaHeight !== undefined && this.stretchesDown;
    const height =
      exactPixels(box.properties.height, areaHeight) ??
      (stretches
        ? areaHeight - this.marginsOn(TOP, BOTTOM, areaWidth)
        : ratio
          ? width / ratio
          : heightAt(box, width, cssPadding(box, areaWidth)));
    return this.limitedHeight(height, areaWidth, areaHeight);
  }

  /** From `width`, or from `height` through the ratio. */
  private givenWidth(areaWidth: number | undefined, areaHeight: number | undefined): number | undefined {
    const { box, ratio } = this;
    const height = ratio && exactPixels(box.properties.height, areaHeight);
    return (
      exactPixels(box.properties.width, areaWidth) ?? (ratio && height && limitHeight(box, height, areaHeight) * ratio)
    );
  }

  private fittedWidth(room: number): number {
    return Math.min(contentWidth(this.box, 'max'), Math.max(room, contentWidth(this.box, 'min')));
  }

  private canStretch(size: 'width' | 'height', before: number, after: number): boolean {
    const {
      margin,
      [size]: { unit },
    } = this.box.properties;
    return (unit === 'auto' || unit === '*') && margin[before]?.unit !== 'auto' && margin[after]?.unit !== 'auto';
  }

  private marginsOn(before: number, after: number, range: number): number {
    const { margin } = this.box.properties;
    return (exactPixels(margin[before], range) ?? 0) + (exactPixels(margin[after], range) ?? 0);
  }

  /** No flex or grid box is smaller than its padding. */
  private limitedWidth(width: number, range: number | undefined): number {
    const padding = this.box.layout ? cssPadding(this.box, range ?? 0) : NO_SIDES;
    return Math.max(padding[LEFT] + padding[RIGHT], limitWidth(this.box, width, range));
  }

  private limitedHeight(height: number, areaWidth: number, range: number | undefined): number {
    const padding = this.box.layout ? cssPadding(this.box, areaWidth) : NO_SIDES;
    return Math.max(padding[TOP] + padding[BOTTOM], limitHeight(this.box, height, range));
  }
}
