import { alignedOffset } from '../../../base/values/alignment.js';
import { BOTTOM, hasValue, LEFT, RIGHT, TOP, toPixels } from '../../../base/values/size.js';
import { type Arrange, heightOf, innerBox, widthOf } from '../boxes.js';
import { limitHeight, limitWidth } from '../content-width.js';
import type { LayoutBox } from '../LayoutBox.js';

/** What each child without a size gets along the axis. Margins are not subtracted, and `%w` counts as `%`, as in Nifty. */
function equalShare(box: LayoutBox, round: number, isVertical: boolean, range: number): number {
  const limit = isVertical ? limitHeight : limitWidth;
  let left = range;
  let unsized = 0;
  let limited: LayoutBox[] | undefined;
  for (const child of box.children) {
    const pass = child.passAt(round);
    const size = isVertical ? pass.askedHeight : pass.askedWidth;
    if (hasValue(size)) left -= limit(child, toPixels(size, range), range);
    else unsized++;
    if (child.properties.limits && !hasValue(size) && !limited?.push(child)) limited = [child];
  }
  if (unsized === 0) return 0;
  return limited
    ? shareWithin(limited, (child, size) => limit(child, size, range), left, unsized)
    : Math.trunc(left / unsized);
}

/** As in flex, a child that a limit holds back leaves the difference to the others. */
function shareWithin(
  limited: readonly LayoutBox[],
  limit: (child: LayoutBox, size: number) => number,
  left: number,
  count: number,
): number {
  const share = Math.trunc(left / count);
  const excess = Math.sign(limited.reduce((sum, child) => sum + limit(child, share) - share, 0));
  const isHeld = (child: LayoutBox): boolean => Math.sign(limit(child, share) - share) === excess;
  const held = limited.filter(isHeld);
  if (excess === 0 || held.length === count) return share;
  const taken = held.reduce((sum, child) => sum + limit(child, share), 0);
  return shareWithin(
    limited.filter((child) => !isHeld(child)),
    limit,
    left - taken,
    count - held.length,
  );
}

export const arrangeVertical: Arrange = (box, round) => {
  const inner = innerBox(box, round);
  const share = equalShare(box, round, true, inner.height);
  let { y } = inner;
  for (const child of box.children) {
    const { align, margin } = child.properties;
    const pass = child.passAt(round);
    const width = widthOf(child, pass, inner, inner.width, share);
    const height = heightOf(child, pass, inner, width, share);
    const x = inner.x + alignedOffset(align, inner.width - width) + toPixels(margin[LEFT], inner.width);
    y += toPixels(margin[TOP], inner.height);
    child.setBox(round, x, y, width, height);
    y += height + toPixels(margin[BOTTOM], inner.height);
  }
};

export const arrangeHorizontal: Arrange = (box, round) => {
  const inner = innerBox(box, round);
  const share = equalShare(box, round, false, inner.width);
  let { x } = inner;
  for (const child of box.children) {
    const { valign, margin } = child.properties;
    const pass = child.passAt(round);
    const width = widthOf(child, pass, inner, share, inner.height);
    const height = heightOf(child, pass, inner, width, inner.height);
    const y = inner.y + alignedOffset(valign, inner.height - height) + toPixels(margin[TOP], inner.height);
    x += toPixels(margin[LEFT], inner.width);
    child.setBox(round, x, y, width, height);
    x += width + toPixels(margin[RIGHT], inner.width);
  }
};
