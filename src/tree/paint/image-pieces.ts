import { LIMITS } from '../../base/diagnostics/limits.js';
import type { Picture } from '../../base/host/Host.js';
import type { Rect } from '../../base/values/geometry.js';
import type { ImageMode } from '../../base/values/image-mode.js';

export type PieceVisitor = (x: number, y: number, width: number, height: number, source: Rect, seams?: number) => void;

/** A mode, with the ways to fill a box that `imageMode` has no words for. */
export interface Filling extends Omit<ImageMode, 'fit'> {
  readonly fit: ImageMode['fit'] | 'contain' | 'cover' | 'borders';
}

/** Without a `fit`, a picture's own borders apply. */
export function modeFor({ slices }: Picture, mode: ImageMode, fit: 'fill' | 'contain' | 'cover' | undefined): Filling {
  if (mode.fit !== 'stretch' || fit === 'fill') return mode;
  if (fit) return { fit };
  return slices && !mode.area && !mode.cell ? { fit: 'borders', slices } : mode;
}

/** Cuts a box into the quads that an image mode fills it with. False if that would take too many. */
export function forEachPiece(mode: Filling, area: Rect, box: Rect, visit: PieceVisitor): boolean {
  if (mode.fit === 'repeat') return tile(area, box, visit);
  if (mode.slices) slice(mode.slices, area, box, mode.fit === 'borders', visit);
  else if (mode.fit === 'contain') {
    const { x, y, width, height } = largestWithin(box, area);
    visit(x, y, width, height, area);
  } else if (mode.fit === 'cover') visit(box.x, box.y, box.width, box.height, largestWithin(area, box));
  else if (mode.fit === 'direct') visit(box.x + area.x, box.y + area.y, area.width, area.height, area);
  else visit(box.x, box.y, box.width, box.height, area);
  return true;
}

/** The middle of a box, in the shape of another. */
function largestWithin(box: Rect, shape: Rect): Rect {
  const scale = Math.min(box.width / shape.width, box.height / shape.height);
  const [width, height] = [shape.width * scale, shape.height * scale];
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}

/** The edges of a piece that are not the box's own. `x` and `y` are from the box's corner. */
export function seamsOf(x: number, y: number, width: number, height: number, box: Rect): number {
  return (
    (x > 0 ? 1 : 0) |
    (y > 0 ? 2 : 0) |
    (box.width - x - width > 0.01 ? 4 : 0) |
    (box.height - y - height > 0.01 ? 8 : 0)
  );
}

function tile(area: Rect, box: Rect, visit: PieceVisitor): boolean {
  if (Math.ceil(box.width / area.width) * Math.ceil(box.height / area.height) > LIMITS.tiles) return false;
  for (let y = 0; y < box.height; y += area.height) {
    const height = Math.min(area.height, box.height - y);
    for (let x = 0; x < box.width; x += area.width) {
      const width = Math.min(area.width, box.width - x);
      visit(
        box.x + x,
        box.y + y,
        width,
        height,
        { x: area.x, y: area.y, width, height },
        seamsOf(x, y, width, height, box),
      );
    }
  }
  return true;
}

/** In a box too small for them, Nifty's corners overlap. With `shrinks`, they get smaller, as Pixi's do. */
function slice(slices: readonly number[], area: Rect, box: Rect, shrinks: boolean, visit: PieceVisitor): void {
  const [across, down] = [(slices[0] ?? 0) + (slices[2] ?? 0), (slices[3] ?? 0) + (slices[11] ?? 0)];
  const scale = shrinks ? Math.min(1, box.width / across, box.height / down) : 1;
  const middleHeight = box.height - down * scale;
  let { y } = box;
  let sourceY = area.y;
  for (let row = 0; row < 3; row++) {
    const [left = 0, middle = 0, right = 0, sourceHeight = 0] = slices.slice(4 * row);
    const height = row === 1 ? middleHeight : sourceHeight * scale;
    let { x } = box;
    let sourceX = area.x;
    for (const [column, sourceWidth] of [left, middle, right].entries()) {
      const width = column === 1 ? box.width - (left + right) * scale : sourceWidth * scale;
      const source = { x: sourceX, y: sourceY, width: sourceWidth, height: sourceHeight };
      visit(x, y, width, height, source, seamsOf(x - box.x, y - box.y, width, height, box));
      x += width;
      sourceX += sourceWidth;
    }
    y += height;
    sourceY += sourceHeight;
  }
}
