import type { Rect } from '../../base/values/geometry.js';
import { BOTTOM, hasValue, LEFT, percentOf, RIGHT, type Size, TOP, toPixels } from '../../base/values/size.js';
import type { LayoutBox, Pass } from './LayoutBox.js';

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
