import { fadeColor, formatColor, parseColor } from '../../base/values/color.js';
import { intersect, type Rect } from '../../base/values/geometry.js';
import type { Group } from '../../tree/paint/Group.js';
import type { PaintOp } from './views.js';

/** An op of a group's own space, as it lies in the outer one. */
function leave(inner: PaintOp, group: Group): PaintOp {
  const { scaleX, scaleY, offsetX, offsetY, angle, alpha, grayscale, clip } = group;
  const scale = Math.min(scaleX, scaleY);
  const moved = <T extends Pick<Rect, 'x' | 'y'> & Partial<Rect> & { radius?: number; clip?: Rect }>(it: T): T => ({
    ...it,
    x: it.x * scaleX + offsetX,
    y: it.y * scaleY + offsetY,
    ...(it.width !== undefined && { width: it.width * scaleX, height: (it.height ?? 0) * scaleY }),
    ...(it.radius && { radius: it.radius * scale }),
    ...(it.clip && { clip: moved(it.clip) }),
  });
  const faded = (color: string): string => formatColor(fadeColor(parseColor(color) ?? 0, alpha));
  const op = moved(inner);
  if (op.rotations) op.rotations = op.rotations.map(moved);
  if (op.masks) op.masks = op.masks.map(moved);
  if ('color' in op) op.color = faded(op.color);
  if (op.kind === 'gradient') op.corners = op.corners.map(faded);
  if (op.kind === 'ramp') op.stops = op.stops.map(({ at, color }) => ({ at, color: faded(color) }));
  if (op.kind === 'rect' && op.border) op.border *= scale;
  if (op.kind === 'rect' && op.blur) op.blur *= scale;
  if ('font' in op) op.scale *= scaleY;
  if ('font' in op && op.colors) op.colors = op.colors.map(({ start, color }) => ({ start, color: faded(color) }));
  if (grayscale > 0) op.grayscale = 1 - (1 - (op.grayscale ?? 0)) * (1 - grayscale);
  if (angle !== 0) op.rotations = [...(op.rotations ?? []), { x: group.pivotX, y: group.pivotY, angle }];
  if (clip?.radius || clip?.sweep) {
    const { radius, sweep, ...box } = clip;
    op.masks = [...(op.masks ?? []), { ...box, ...(sweep ? { sweep } : { radius }) }];
  } else if (clip) {
    const outermost = op.rotations?.at(-1) ?? op;
    outermost.clip = intersect(outermost.clip ?? clip, clip);
  }
  return op;
}

/** An op as it is on the display, with all that its groups do to it. */
export function flattenOp(op: PaintOp, group: Group | undefined): PaintOp {
  return group ? flattenOp(leave(op, group), group.outer) : op;
}
