import { alignedOffset } from '../../../base/values/alignment.js';
import type { Arrange } from '../boxes.js';
import { limitHeight, limitWidth } from '../content-width.js';

/** Nifty leaves the padding out. A child that a limit has cut goes by its `align` and `valign`. */
export const arrangeOverlay: Arrange = (box, round) => {
  const outer = box.passAt(round);
  const [top, right, bottom, left] = box.safeInsets;
  const [across, down] = [outer.width - left - right, outer.height - top - bottom];
  for (const child of box.children) {
    const { align, valign } = child.properties;
    const [width, height] = [limitWidth(child, across, across), limitHeight(child, down, down)];
    const x = outer.x + left + alignedOffset(align, across - width);
    child.setBox(round, x, outer.y + top + alignedOffset(valign, down - height), width, height);
  }
};
