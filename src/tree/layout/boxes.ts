import type { Rect } from '../../base/values/geometry.js';
import { hasValue, percentOf, type Size, toPixels } from '../../base/values/size.js';
import type { LayoutBox, Pass } from './LayoutBox.js';

export const TOP = 0;
export const RIGHT = 1;
export const BOTTOM = 2;
export const LEFT = 3;

/** Places the children of a box in one round. */
export type Arrange = (box: LayoutBox, round: number) => void;

/** The box less its padding, whose percentages are of the box itself. */
export function innerBox(box: LayoutBox, round: number): Rect {
  const { x, y, width, height } = box.passAt(round);
  const { padding } = box.properties;
  const left = toPixels(padding[LEFT], width);
  const top = toPixels(padding[TOP], height);
  return {
    x: x + left,
    y: y + top,
    width: width - left - toPixels(padding[RIGHT], width),
    height: height - top - toPixels(padding[BOTTOM], height),
  };
}

function plainSize(size: Size, range: number, unsized: number): number {
  return hasValue(size) ? toPixels(size, range) : unsized;
}

/** The width that a child asks for. `unsizedWidth` and `unsizedHeight` are what a size with no value stands for. */
export function widthOf(child: Pass, inner: Rect, unsizedWidth: number, unsizedHeight: number): number {
  const { askedWidth, askedHeight } = child;
  if (askedWidth.unit !== '%h') return plainSize(askedWidth, inner.width, unsizedWidth);
  return askedHeight.unit === '%w'
    ? 0
    : percentOf(plainSize(askedHeight, inner.height, unsizedHeight), askedWidth.value);
}

export function heightOf({ askedHeight }: Pass, inner: Rect, ownWidth: number, unsizedHeight: number): number {
  return askedHeight.unit === '%w'
    ? percentOf(ownWidth, askedHeight.value)
    : plainSize(askedHeight, inner.height, unsizedHeight);
}

/** How far into `space` an alignment moves something. */
export function alignedOffset(alignment: string | undefined, space: number): number {
  if (alignment === 'center') return Math.trunc(space / 2);
  return alignment === 'right' || alignment === 'bottom' ? space : 0;
}

/** Where a line of text starts in a box that is wider than it by `spare`. */
export function lineOffset(
  { textHAlign, textIndent }: { readonly textHAlign: string; readonly textIndent: number },
  spare: number,
): number {
  return textIndent + alignedOffset(textHAlign, spare - 2 * textIndent);
}
