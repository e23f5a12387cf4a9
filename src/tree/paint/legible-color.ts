import { type Color, mixColors } from '../../base/values/color.js';
import { contains } from '../../base/values/geometry.js';
import type { PaintNode } from './PaintNode.js';

/** Below this ratio, text is taken to be meant for another background, rather than to be faint on purpose. */
const LEAST_CONTRAST = 2.5;
/** White and black stand out equally from this brightness. */
const MIDDLE = 0.23;

const LINEAR = Array.from({ length: 256 }, (_, level) => (level / 255) ** 2.2);

function linear(level: number): number {
  return LINEAR[level & 255] as number;
}

/** WCAG's luminance, near enough, with the 0.05 that its ratios add. */
function brightness(color: Color): number {
  return 0.2126 * linear(color >>> 24) + 0.7152 * linear(color >>> 16) + 0.0722 * linear(color >>> 8) + 0.05;
}

function isFilled({ properties, image, background }: PaintNode): boolean {
  return ((properties.backgroundColor ?? 0) & 255) >= 192 || image !== undefined || background !== undefined;
}

/** Whether something drawn earlier, and not around it, lies under the middle of a text. */
function liesOnOther(text: PaintNode, ground: PaintNode): boolean {
  const isUnder = (node: PaintNode): boolean =>
    node.visible &&
    ((isFilled(node) && contains(node, text.x + text.width / 2, text.y + text.height / 2)) ||
      node.children.some(isUnder));
  for (let node = text; node !== ground && node.parent; node = node.parent) {
    const { drawOrder } = node.parent;
    if (drawOrder.slice(0, drawOrder.indexOf(node)).some(isUnder)) return true;
  }
  return false;
}

/**
 * Games chose their colours for Nifty's theme, in which panels were light. Where ours and theirs meet, as `autoContrast`
 * marks, text that could not be read goes most of the way to white or to black.
 */
export function legibleColor(text: PaintNode, color: Color): Color {
  let ground: PaintNode | undefined = text;
  while (ground && !isFilled(ground)) ground = ground.parent;
  if (!ground || ground.image || ground.background) return color;
  if (!text.properties.autoContrast && !ground.properties.autoContrast) return color;
  const ink = brightness(color);
  const paper = brightness(ground.properties.backgroundColor ?? 0);
  if (Math.max(ink / paper, paper / ink) >= LEAST_CONTRAST || liesOnOther(text, ground)) return color;
  return mixColors(color, (paper < MIDDLE ? 0xffffff00 : 0) + (color & 255), 0.8);
}
