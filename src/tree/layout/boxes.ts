import type { Rect } from '../../base/values/geometry.js';
import {
  BOTTOM,
  hasValue,
  LEFT,
  percentOf,
  RIGHT,
  type Sides,
  type Size,
  TOP,
  toPixels,
} from '../../base/values/size.js';
import { limitHeight, limitWidth } from './content-width.js';
import type { LayoutBox, Pass } from './LayoutBox.js';

/** Places the children of a box in one round. */
export type Arrange = (box: LayoutBox, round: number) => void;

/** By Nifty's rule, percentages are of the box itself. */
export function ownPadding(box: LayoutBox, width: number, height: number): Sides<number> {
  const { padding } = box.properties;
  const insets = box.safeInsets;
  return [
    toPixels(padding[TOP], height) + insets[TOP],
    toPixels(padding[RIGHT], width) + insets[RIGHT],
    toPixels(padding[BOTTOM], height) + insets[BOTTOM],
    toPixels(padding[LEFT], width) + insets[LEFT],
  ];
}

/** The box less its padding. */
export function innerBox(box: LayoutBox, round: number): Rect {
  const { x, y, width, height } = box.passAt(round);
  const padding = box.frame
    ? (box.frame.padding.map(Math.round) as unknown as Sides<number>)
    : ownPadding(box, width, height);
  return {
    x: x + padding[LEFT],
    y: y + padding[TOP],
    width: width - padding[LEFT] - padding[RIGHT],
    height: height - padding[TOP] - padding[BOTTOM],
  };
}

function plainSize(size: Size, range: number, unsized: number): number {
  return hasValue(size) ? toPixels(size, range) : unsized;
}

/** The width that a child gets. `unsizedWidth` and `unsizedHeight` are what a size with no value stands for. */
export function widthOf(
  child: LayoutBox,
  pass: Pass,
  inner: Rect,
  unsizedWidth: number,
  unsizedHeight: number,
): number {
  const { askedWidth, askedHeight } = pass;
  if (askedWidth.unit !== '%h') return limitWidth(child, plainSize(askedWidth, inner.width, unsizedWidth), inner.width);
  const height = askedHeight.unit === '%w' ? 0 : heightOf(child, pass, inner, 0, unsizedHeight);
  return limitWidth(child, percentOf(height, askedWidth.value), inner.width);
}

export function heightOf(
  child: LayoutBox,
  { askedHeight }: Pass,
  inner: Rect,
  ownWidth: number,
  unsizedHeight: number,
): number {
  const height =
    askedHeight.unit === '%w'
      ? percentOf(ownWidth, askedHeight.value)
      : plainSize(askedHeight, inner.height, unsizedHeight);
  return limitHeight(child, height, inner.height);
}
