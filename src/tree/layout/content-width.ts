import { exactPixels, followsContent, LEFT, RIGHT, type Size } from '../../base/values/size.js';
import type { LayoutBox } from './LayoutBox.js';

/** The narrowest that content can be, and how wide it is with nothing wrapped. */
export type Fit = 'min' | 'max';

function marginsAcross({ properties: { margin } }: LayoutBox): number {
  return (exactPixels(margin[LEFT], 0) ?? 0) + (exactPixels(margin[RIGHT], 0) ?? 0);
}

/** The room that a child asks of a parent whose width follows its content. A share of that width asks for none. */
export function contributedWidth(box: LayoutBox, fit: Fit): number {
  const { width } = box.properties;
  const isShare = width.unit !== 'px' && width.unit !== 'auto' && !followsContent(width);
  const own =
    width.unit === 'px' ? width.value : isShare && !box.wraps && box.children.length === 0 ? 0 : contentWidth(box, fit);
  return limitWidth(box, own, undefined) + marginsAcross(box);
}

function measureContent(box: LayoutBox, fit: Fit): number {
  const { text, layout, children, properties } = box;
  if (text) return fit === 'min' ? text.leastWidth(box.wraps) : text.width;
  const [left, right] = [LEFT, RIGHT].map(
    (side) => (exactPixels(properties.padding[side], 0) ?? 0) + (box.safeInsets[side] as number),
  ) as [number, number];
  if (layout && fit === 'min') return left + layout.minContentWidth(box) + right;
  if (layout)
    return layout.measure(box, {
      width: undefined,
      height: exactPixels(properties.height, undefined),
      padding: [0, right, 0, left],
    }).width;
  const image = box.imageSize();
  if (image) return image.width;
  // What is placed freely, or scrolls, has no say.
  const widths = properties.childLayout?.startsWith('absolute')
    ? []
    : children.map((child) => contributedWidth(child, fit));
  const isRow = properties.childLayout === 'horizontal' || properties.width.unit === 'sum';
  return left + widths.reduce((all, width) => (isRow ? all + width : Math.max(all, width)), 0) + right;
}

/** The width of what is in a box, with its padding, whatever its own `width` says. */
export function contentWidth(box: LayoutBox, fit: Fit): number {
  box.contentSizes ??= {};
  box.contentSizes[fit] ??= measureContent(box, fit);
  return box.contentSizes[fit];
}

/** What `minWidth="auto"` stands for. As in CSS, it does not go past a `width` or a `maxWidth` in pixels. */
export function automaticMinWidth(box: LayoutBox): number {
  const { width, limits } = box.properties;
  const caps = [width, limits?.maxWidth].map((size) => exactPixels(size, undefined) ?? Number.POSITIVE_INFINITY);
  return Math.min(Math.ceil(contentWidth(box, 'min')), ...caps);
}

/** Nifty's layouts work in whole pixels. */
function limitOf(box: LayoutBox, limit: Size | undefined, range: number | undefined): number | undefined {
  const exact = exactPixels(limit, range);
  return exact === undefined || box.parent?.layout ? exact : Math.round(exact);
}

function within(size: number, least = Number.NEGATIVE_INFINITY, most = Number.POSITIVE_INFINITY): number {
  return Math.max(least, Math.min(most, size));
}

/** A width kept within a box's limits, whose percentages are of `range`. The least width wins over the most. */
export function limitWidth(box: LayoutBox, width: number, range: number | undefined): number {
  const { limits } = box.properties;
  if (!limits) return width;
  const least = limits.minWidth?.unit === 'auto' ? automaticMinWidth(box) : limitOf(box, limits.minWidth, range);
  return within(width, least, limitOf(box, limits.maxWidth, range));
}

export function limitHeight(box: LayoutBox, height: number, range: number | undefined): number {
  const { limits } = box.properties;
  return limits ? within(height, limitOf(box, limits.minHeight, range), limitOf(box, limits.maxHeight, range)) : height;
}
