import { alignedOffset } from '../../../base/values/alignment.js';
import { BOTTOM, hasValue, LEFT, RIGHT, TOP, toPixels } from '../../../base/values/size.js';
import { type Arrange, heightOf, innerBox, widthOf } from '../boxes.js';

export const arrangeCenter: Arrange = (box, round) => {
  const outer = box.passAt(round);
  const inner = innerBox(box, round);
  for (const child of box.children) {
    const { align = 'center', valign = 'center', margin } = child.properties;
    const pass = child.passAt(round);
    const width = widthOf(child, pass, inner, inner.width, inner.height);
    const height = heightOf(child, pass, inner, width, inner.height);
    let x = inner.x + alignedOffset(align, inner.width - width);
    let y = inner.y + alignedOffset(valign, inner.height - height);
    // Nifty counts the leading padding twice for a sized child at the far edge.
    if (align === 'right' && hasValue(pass.askedWidth)) x += inner.x - outer.x;
    if (valign === 'bottom' && hasValue(pass.askedHeight)) y += inner.y - outer.y;
    x += toPixels(margin[LEFT], outer.width) - toPixels(margin[RIGHT], outer.width);
    y += toPixels(margin[TOP], outer.height) - toPixels(margin[BOTTOM], outer.height);
    child.setBox(round, x, y, width, height);
  }
};
