import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import { type Color, fadeColor, mixColors, parseColor } from '../../../base/values/color.js';
import { clamp, inset, intersect, type Rect } from '../../../base/values/geometry.js';
import type { PaintOp } from '../views.js';

type Op<Kind> = Extract<PaintOp, { kind: Kind }>;

export function drawRect(context: SKRSContext2D, op: Op<'rect'>, box: Rect): void {
  const { radius = 0, border = 0, blur = 0 } = op;
  if (blur > 0) {
    drawShadow(context, op, box);
    return;
  }
  const thickness = Math.max(1, Math.round(border));
  const hole = inset(box, thickness);
  context.beginPath();
  context.roundRect(box.x, box.y, box.width, box.height, radius);
  if (border > 0 && hole.width > 0 && hole.height > 0)
    context.roundRect(hole.x, hole.y, hole.width, hole.height, Math.max(0, radius - thickness));
  context.fillStyle = op.color;
  context.fill('evenodd');
}

export function drawGradient(context: SKRSContext2D, op: Op<'gradient'>): void {
  const [topLeft = 0, topRight = 0, bottomRight = 0, bottomLeft = 0] = op.corners.map(parseColor);
  context.beginPath();
  context.rect(op.x, op.y, op.width, op.height);
  context.clip();
  shade(context, op, (x, y) => {
    const across = (x - op.x) / op.width;
    const top = mixColors(topLeft, topRight, across);
    return mixColors(top, mixColors(bottomLeft, bottomRight, across), (y - op.y) / op.height);
  });
}

/** The falloff of the GPU's shader, which a canvas's Gaussian shadow does not have. */
function drawShadow(context: SKRSContext2D, { radius = 0, blur = 0, hollow, color }: Op<'rect'>, box: Rect): void {
  const full = parseColor(color) ?? 0;
  shade(context, inset(box, -blur), (x, y) => {
    const across = Math.abs(x - box.x - box.width / 2) - box.width / 2 + radius;
    const down = Math.abs(y - box.y - box.height / 2) - box.height / 2 + radius;
    const outside = Math.hypot(Math.max(across, 0), Math.max(down, 0)) + Math.min(Math.max(across, down), 0) - radius;
    const share = clamp((blur - outside) / (2 * blur), 0, 1);
    return fadeColor(full, share * share * (3 - 2 * share) * (hollow ? clamp(0.5 + outside, 0, 1) : 1));
  });
}

/** Fills an area pixel by pixel, as far as it could show. */
function shade(context: SKRSContext2D, area: Rect, colorAt: (x: number, y: number) => Color): void {
  const display = { x: 0, y: 0, width: context.canvas.width, height: context.canvas.height };
  const reach = context.getTransform().isIdentity ? 0 : Math.max(display.width, display.height);
  const shown = intersect(area, inset(display, -reach));
  if (shown.width <= 0 || shown.height <= 0) return;
  const [left, top] = [Math.floor(shown.x), Math.floor(shown.y)];
  const tile = createCanvas(Math.ceil(shown.x + shown.width) - left, Math.ceil(shown.y + shown.height) - top);
  const pixels = tile.getContext('2d').createImageData(tile.width, tile.height);
  const { width, height, data } = pixels;
  const words = new DataView(data.buffer, data.byteOffset);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) words.setUint32(4 * (y * width + x), colorAt(left + x + 0.5, top + y + 0.5));
  tile.getContext('2d').putImageData(pixels, 0, 0);
  context.drawImage(tile, left, top);
}
