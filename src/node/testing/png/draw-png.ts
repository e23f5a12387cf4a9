import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import type { Picture } from '../../../base/host/Host.js';
import { alphaOf, parseColor } from '../../../base/values/color.js';
import type { Rect } from '../../../base/values/geometry.js';
import type { RecordedOp } from '../RecordingSurface.js';
import type { DrawnText, PaintOp } from '../views.js';
import { drawRasters } from './draw-rasters.js';
import { drawGradient, drawRect } from './draw-shapes.js';
import { Sheet } from './Sheet.js';

const BLEND_MODES = { multiply: 'multiply', add: 'lighter' } as const;

/** Draws recorded ops as the Pixi renderer does, and encodes the result. */
export async function drawPng(
  recorded: readonly RecordedOp[],
  width: number,
  height: number,
  background: string,
): Promise<Uint8Array> {
  const sheets = await decodeSheets(recorded);
  const canvas = createCanvas(Math.ceil(width), Math.ceil(height));
  const context = canvas.getContext('2d');
  context.fillStyle = background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  for (const entry of recorded) {
    const { op, picture, smooth = true } = entry;
    context.save();
    applyState(context, op);
    context.imageSmoothingEnabled = smooth;
    if (op.kind === 'rect') drawRect(context, op, snapped(op));
    if (op.kind === 'gradient') drawGradient(context, op);
    if ('font' in op) drawText(context, op, entry, sheets);
    if (op.kind === 'image' && picture) drawSprite(context, sheets.get(picture), op.source, snapped(op), op.color);
    context.restore();
  }
  return canvas.encode('png');
}

/** Each picture, at the largest size at which it is drawn. */
async function decodeSheets(recorded: readonly RecordedOp[]): Promise<Map<Picture, Sheet>> {
  const wanted = new Map<Picture, { file: string; zoom: number }>();
  for (const { op, picture, font } of recorded) {
    if (picture && op.kind === 'image') {
      const zoom = Math.max(op.width / op.source.width, op.height / op.source.height, wanted.get(picture)?.zoom ?? 0);
      wanted.set(picture, { file: op.file, zoom });
    }
    const base = font?.kind === 'drawn' ? font.base : font;
    if (base?.kind === 'bitmap')
      for (const page of base.pages.values()) if (page) wanted.set(page, { file: base.name, zoom: 1 });
  }
  const sheets = new Map<Picture, Sheet>();
  for (const [picture, { file, zoom }] of wanted) {
    const sheet = await Sheet.decode(picture, zoom).catch((cause) => {
      throw new Error(`The pixels of "${file}" cannot be decoded.`, { cause });
    });
    sheets.set(picture, sheet);
  }
  return sheets;
}

function applyState(context: SKRSContext2D, { clip, rotations = [], blendMode }: PaintOp): void {
  const clipTo = (area: Rect | undefined): void => {
    if (!area) return;
    context.beginPath();
    context.rect(area.x, area.y, area.width, area.height);
    context.clip();
  };
  for (const rotation of rotations.toReversed()) {
    clipTo(rotation.clip);
    context.translate(rotation.x, rotation.y);
    context.rotate(rotation.angle);
    context.translate(-rotation.x, -rotation.y);
  }
  clipTo(clip);
  if (blendMode) context.globalCompositeOperation = BLEND_MODES[blendMode];
}

/** Edges land on whole pixels, so that the pieces of an image meet without a seam. */
function snapped(box: Rect & PaintOp): Rect {
  if (box.rotations) return box;
  const [x, y] = [Math.round(box.x), Math.round(box.y)];
  return { x, y, width: Math.round(box.x + box.width) - x, height: Math.round(box.y + box.height) - y };
}

function drawSprite(context: SKRSContext2D, sheet: Sheet | undefined, source: Rect, box: Rect, color: string): void {
  if (!sheet || Math.min(source.width, source.height, box.width, box.height) <= 0) return;
  context.globalAlpha = alphaOf(parseColor(color) ?? 0);
  context.drawImage(sheet.cut(source, color.slice(0, 7)), box.x, box.y, box.width, box.height);
}

function drawText(
  context: SKRSContext2D,
  op: DrawnText & PaintOp,
  { font, scaleX = 1 }: RecordedOp,
  sheets: ReadonlyMap<Picture, Sheet>,
): void {
  if (!font || scaleX <= 0 || op.scale <= 0) return;
  const snap = op.rotations ? Number : Math.round;
  const colorAt = (index: number): string => op.colors?.findLast(({ start }) => start <= index)?.color ?? op.color;
  context.translate(snap(op.x), snap(op.y + (font.kind === 'bitmap' ? 0 : font.baseline * op.scale)));
  if (font.kind === 'drawn') {
    drawRasters(context, op, font, { scaleX, colorAt, sheets });
    return;
  }
  context.scale(scaleX, op.scale);
  if (font.kind === 'vector') {
    context.font = `${font.size}px ${font.typeface.family}`;
    context.textRendering = 'geometricPrecision';
    font.layOut(op.text, (piece, x, index) => {
      context.fillStyle = colorAt(index);
      context.fillText(piece, x, 0);
    });
    return;
  }
  font.layOut(op.text, (glyph, x, index) => {
    const page = font.pages.get(glyph.page);
    const box = { ...glyph, x: x + glyph.xoffset, y: glyph.yoffset };
    if (page) drawSprite(context, sheets.get(page), glyph, box, colorAt(index));
  });
}
