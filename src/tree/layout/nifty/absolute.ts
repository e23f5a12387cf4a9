import { hasValue, toPixels } from '../../../base/values/size.js';
import { type Arrange, heightOf, innerBox, widthOf } from '../boxes.js';
import { limitHeight, limitWidth } from '../content-width.js';

export const arrangeAbsolute: Arrange = (box, round) => {
  const inner = innerBox(box, round);
  const keepsInside = box.properties.childLayout === 'absolute-inside';
  for (const child of box.children) {
    const { properties } = child;
    const pass = child.passAt(round);
    let width = widthOf(child, pass, inner, 0, 0);
    let height = heightOf(child, pass, inner, width, 0);
    // An unset position is the screen's edge, not the parent's.
    let x = hasValue(properties.x) ? inner.x + toPixels(properties.x, inner.width) : 0;
    let y = hasValue(properties.y) ? inner.y + toPixels(properties.y, inner.height) : 0;
    if (keepsInside) {
      width = limitWidth(child, Math.min(width, inner.width), inner.width);
      height = limitHeight(child, Math.min(height, inner.height), inner.height);
      x = Math.min(Math.max(x, inner.x), inner.x + inner.width - width);
      y = Math.min(Math.max(y, inner.y), inner.y + inner.height - height);
    }
    child.setBox(round, x, y, width, height);
  }
};
