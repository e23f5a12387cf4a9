import type { Point, Rect } from '../../base/values/geometry.js';
import type { Size } from '../../base/values/size.js';
import type { Art } from '../layout/LayoutBox.js';
import type { Brush } from './Brush.js';
import type { EffectPhase, PaintNode } from './PaintNode.js';
import type { Pen } from './Pen.js';

/** Draws all of an element that lies under its children, and gives the pen for those. */
export function drawOwn(brush: Brush, node: PaintNode, inherited: Pen): Pen {
  const { art, lift, pinnedAt } = node;
  const hasPre = hasEffects(node, 'pre');
  const pen = hasPre || art || lift || pinnedAt ? inherited.copy() : inherited;
  brush.moveTo(node, pen);
  if (pinnedAt) pin(brush, node, pinnedAt);
  if (lift) brush.lift(lift);
  if (art) transform(brush, node, art);
  if (hasPre) paintEffects(brush, node, 'pre');
  node.pen = pen;
  node.isDisplaced = node.beforeHover !== undefined || !pen.hasTransformOf(inherited);
  brush.drawBox();
  const contentPen = clipped(brush, node, pen);
  if (node.text) brush.drawText(contentPen);
  if (!hasEffects(node, 'post')) return contentPen;
  brush.pen = pen.copy();
  paintEffects(brush, node, 'post');
  node.isDisplaced ||= !brush.pen.hasTransformOf(inherited);
  return clipped(brush, node, brush.pen);
}

export function drawOverlay(brush: Brush, node: PaintNode): void {
  if (!hasEffects(node, 'overlay')) return;
  brush.moveTo(node, (node.pen as Pen).copy());
  paintEffects(brush, node, 'overlay');
}

/** The point of the layout that an element turns and scales about. */
export function pivotOf({ x, y, width, height, art }: PaintNode): Point {
  if (!art) return { x: x + width / 2, y: y + height / 2 };
  return { x: x + exactly(art.pivot[0], width), y: y + exactly(art.pivot[1], height) };
}

/** The box that its offsets and its scale make of an element, from its pivot. */
export function extentOf(node: PaintNode): Rect {
  const { x, y, width, height, art } = node;
  const [pivot, scale] = [pivotOf(node), art?.scale ?? 1];
  return {
    x: (x - pivot.x) * scale + (art ? exactly(art.offsetX, width) : 0),
    y: (y - pivot.y) * scale + (art ? exactly(art.offsetY, height) : 0),
    width: width * scale,
    height: height * scale,
  };
}

/** Unlike a length in a layout, it is not cut to whole pixels. */
function exactly({ unit, value }: Size, range: number): number {
  return unit === 'px' ? value : (value * range) / 100;
}

function pin(brush: Brush, node: PaintNode, onDisplay: Point): void {
  const [from, to] = [pivotOf(node), brush.pen.toLayout(onDisplay.x, onDisplay.y)];
  brush.translate(to.x - from.x, to.y - from.y);
}

function transform(brush: Brush, node: PaintNode, art: Art): void {
  const { opacity, rotation, scale, offsetX, offsetY, grayscale, blendMode } = art;
  brush.translate(exactly(offsetX, node.width), exactly(offsetY, node.height));
  brush.fade(opacity);
  if (scale !== 1) brush.scale(Math.max(0, scale), Math.max(0, scale), pivotOf(node));
  if (rotation !== 0) brush.rotate((rotation * Math.PI) / 180, pivotOf(node));
  if (grayscale > 0) brush.enterGroup({ grayscale: Math.min(1, grayscale) });
  if (blendMode) brush.setBlendMode(blendMode === 'normal' ? 'blend' : blendMode);
}

function clipped(brush: Brush, node: PaintNode, pen: Pen): Pen {
  const { childClip } = node.properties;
  if (!childClip) return pen;
  const own = brush.pen;
  const cut = pen.copy();
  brush.pen = cut;
  brush.clip(node);
  if (childClip === 'rounded' && (node.text || node.children.length > 0))
    brush.clipToShape(node, brush.drawnLook.borderRadius);
  brush.pen = own;
  return cut;
}

function hasEffects({ runningEffects }: PaintNode, phase: EffectPhase): boolean {
  if (runningEffects)
    for (let index = 0; index < runningEffects.length; index++) if (runningEffects[index]?.phase === phase) return true;
  return false;
}

function paintEffects(brush: Brush, node: PaintNode, phase: EffectPhase): void {
  for (const effect of node.runningEffects ?? []) if (effect.phase === phase) effect.paint(brush);
}
