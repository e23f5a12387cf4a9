import { reflected } from '../../base/values/geometry.js';
import { BOTTOM, exactPixels, hasValue, LEFT, RIGHT, type Sides, TOP } from '../../base/values/size.js';
import type { Frame } from './Layout.js';
import { LAST_ROUND, type LayoutBox, type LayoutProperties, MOVED } from './LayoutBox.js';
import { tryWidth } from './lay-out.js';
import { heightOfContent, textHeight } from './measure.js';

// How flex and grid measure and place a child, whatever layout that child has itself.

const MOST_REMEMBERED_HEIGHTS = 8;

/** Yoga works in 32-bit floats, so a whole or a half pixel can arrive a hair short. */
const HAIR = 0.01;

export function wrapWidthOf(width: number): number {
  return Math.max(1, Math.floor(width + HAIR));
}

/** By CSS's rule, percentages on all four sides are of the width that the child is laid out in. */
export function cssPadding(child: LayoutBox, range: number): Sides<number> {
  const { padding } = child.properties;
  const insets = child.safeInsets;
  return [
    (exactPixels(padding[TOP], range) ?? 0) + insets[TOP],
    (exactPixels(padding[RIGHT], range) ?? 0) + insets[RIGHT],
    (exactPixels(padding[BOTTOM], range) ?? 0) + insets[BOTTOM],
    (exactPixels(padding[LEFT], range) ?? 0) + insets[LEFT],
  ];
}

/** Whether the height of its content depends on its width. */
export function reflows({ layout, wraps, earlyPasses }: LayoutBox): boolean {
  return layout !== undefined || wraps || earlyPasses !== undefined;
}

function measureHeight(child: LayoutBox, width: number, padding: Sides<number>): number {
  if (child.layout) return child.layout.measure(child, { width, height: undefined, padding }).height;
  if (child.wraps) return textHeight(child, wrapWidthOf(width));
  if (child.earlyPasses) tryWidth(child, Math.round(width));
  // In flex, a box that Nifty's rules give no height asks for none.
  return (
    exactPixels(child.measuredHeight, undefined) ??
    (child.parent?.properties.childLayout === 'grid' ? heightOfContent(child) : 0)
  );
}

/** The height of a child's content at a width. The padding counts for a child with flex or grid. */
export function heightAt(child: LayoutBox, width: number, padding: Sides<number>): number {
  if (!reflows(child) && child.measuredHeight.unit === 'px') return child.measuredHeight.value;
  child.contentSizes ??= {};
  if (!reflows(child)) return measureHeight(child, width, padding);
  child.contentSizes.heights ??= new Map();
  const { heights } = child.contentSizes;
  const key = child.layout ? `${width} ${padding}` : width;
  const height = heights.get(key) ?? measureHeight(child, width, padding);
  if (heights.size >= MOST_REMEMBERED_HEIGHTS) heights.clear();
  heights.set(key, height);
  return height;
}

function isSameFrame(a: Frame | undefined, b: Frame): boolean {
  return (
    a?.x === b.x &&
    a.y === b.y &&
    a.width === b.width &&
    a.height === b.height &&
    a.isStretched === b.isStretched &&
    a.padding.every((side, index) => side === b.padding[index])
  );
}

/** `range` is the width that percentages in the child's padding are of. */
export function placeChild(
  child: LayoutBox,
  unreflected: number,
  y: number,
  width: number,
  height: number,
  range: number,
  isStretched = false,
): void {
  const { parent } = child;
  const x = parent?.reflects ? reflected(unreflected, width, parent.frame ?? parent) : unreflected;
  const [left, top] = [Math.round(x + HAIR), Math.round(y + HAIR)];
  child.putBox(LAST_ROUND, left, top, Math.round(x + width + HAIR) - left, Math.round(y + height + HAIR) - top);
  if (child.wraps) child.setWrapWidth(LAST_ROUND, wrapWidthOf(width));
  const frame = child.layout && { x, y, width, height, padding: cssPadding(child, range), isStretched };
  if (frame && !isSameFrame(child.frame, frame)) child.dirty |= MOVED;
  child.frame = frame;
}

/** Width over height, from `aspectRatio` or from Nifty's `%w` and `%h`. As in CSS, two given sizes overrule it. */
export function ratioOf({ width, height, css }: LayoutProperties): number | undefined {
  if (width.unit === '%h') return width.value / 100;
  if (height.unit === '%w') return 100 / height.value;
  return hasValue(width) && hasValue(height) ? undefined : css.aspectRatio;
}
