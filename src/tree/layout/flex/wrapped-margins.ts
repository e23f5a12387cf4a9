// Where lines wrap, Yoga 3.2 mishandles margins across them: it ignores `auto` ones, leaves the others out of
// `flex-start` and `center`, and keeps them on the wrong sides under `wrap-reverse`.
import { Align } from 'yoga-layout/load';
import { BOTTOM, exactPixels, LEFT, RIGHT, TOP } from '../../../base/values/size.js';
import type { CssValues, LayoutProperties } from '../LayoutBox.js';
import { type FlexStyle, INITIAL_STYLE, isRow } from './flex-style.js';

/** The sides of a child at which its line starts and ends. */
function sidesAcross(parent: CssValues): [start: number, end: number] {
  const [first, last] = isRow(parent) ? [TOP, BOTTOM] : [LEFT, RIGHT];
  return parent.flexWrap === 'wrap-reverse' ? [last, first] : [first, last];
}

/** The style under which Yoga comes nearest. */
export function forWrappedLine(style: FlexStyle, parent: CssValues): FlexStyle {
  if (parent.flexWrap === 'nowrap' || style.insets !== INITIAL_STYLE.insets) return style;
  const [start, end] = sidesAcross(parent).map((side) => style.margin[side]);
  const [first, last] = isRow(parent) ? [TOP, BOTTOM] : [LEFT, RIGHT];
  const margin = style.margin.with(first, start === 'auto' ? 0 : start).with(last, end === 'auto' ? 0 : end);
  const pushed =
    start === 'auto' ? (end === 'auto' ? Align.Center : Align.FlexEnd) : end === 'auto' ? Align.FlexStart : undefined;
  return { ...style, margin, alignSelf: pushed ?? style.alignSelf };
}

/** How far right or down a child still is from its place. `range` is the width that percentages are of. */
export function missedMargin(
  { margin, css }: LayoutProperties,
  align: Align,
  parent: CssValues,
  range: number,
): number {
  if (css.position === 'absolute') return 0;
  const [start = 0, end = 0] = sidesAcross(parent).map((side) => exactPixels(margin[side], range));
  const missed = align === Align.FlexStart ? start : align === Align.Center ? (start - end) / 2 : 0;
  return parent.flexWrap === 'wrap-reverse' ? -missed : missed;
}
