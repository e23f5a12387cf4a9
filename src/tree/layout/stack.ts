import { alignedOffset } from '../../base/values/alignment.js';
import { BOTTOM, hasValue, LEFT, RIGHT, TOP, toPixels } from '../../base/values/size.js';
import { type Arrange, heightOf, innerBox, widthOf } from './boxes.js';
import type { LayoutBox } from './LayoutBox.js';

/** What each child without a size gets along the axis. Margins are not subtracted, and `%w` counts as `%`, as in Nifty. */
function equalShare(box: LayoutBox, round: number, isVertical: boolean, range: number): number {
  let left = range;
  let unsized = 0;
  for (const child of box.children) {
    const pass = child.passAt(round);
    const size = isVertical ? pass.askedHeight : pass.askedWidth;
    if (hasValue(size)) left -= toPixels(size, range);
    else unsized++;
  }
  return unsized > 0 ? Math.trunc(left / unsized) : 0;
}

export const arrangeVertical: Arrange = (box, round) => {
  const inner = innerBox(box, round);
  const share = equalShare(box, round, true, inner.height);
  let { y } = inner;
  for (const child of box.children) {
    const { align, margin } = child.properties;
    const pass = child.passAt(round);
    const width = widthOf(pass, inner, inner.width, share);
    const height = heightOf(pass, inner, width, share);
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
    const width = widthOf(pass, inner, share, inner.height);
    const height = heightOf(pass, inner, width, inner.height);
    const y = inner.y + alignedOffset(valign, inner.height - height) + toPixels(margin[TOP], inner.height);
    x += toPixels(margin[LEFT], inner.width);
    child.setBox(round, x, y, width, height);
    x += width + toPixels(margin[RIGHT], inner.width);
  }
};
