import { type Canvas, createCanvas, type SKRSContext2D } from '@napi-rs/canvas';
import type { DrawnFont } from '../../../assets/fonts/DrawnFont.js';
import type { CanvasKit } from '../../../assets/fonts/rasterize.js';
import type { Picture } from '../../../base/host/Host.js';
import { alphaOf, parseColor } from '../../../base/values/color.js';
import type { DrawnText } from '../views.js';
import { type Sheet, tint } from './Sheet.js';

/** As on the GPU. */
const SUBPIXEL_STEPS = 3;
const LARGEST_RASTER = 256;

interface Setting {
  readonly scaleX: number;
  colorAt(index: number): string;
  readonly sheets: ReadonlyMap<Picture, Sheet>;
}

/** Draws the glyphs of a font that rasterises its own, from the origin of the context. */
export function drawRasters(
  context: SKRSContext2D,
  { text, scale }: DrawnText,
  font: DrawnFont,
  { scaleX, colorAt, sheets }: Setting,
): void {
  // This canvas does all that a browser's does here, under types of its own.
  const kit = {
    createContext: (width: number, height: number) => createCanvas(width, height).getContext('2d'),
    sourceOf: (picture: Picture) => sheets.get(picture)?.image,
  } as unknown as CanvasKit;
  const texels = Math.min(scale, LARGEST_RASTER / font.reach);
  context.scale(scaleX / texels, scale / texels);
  font.layOut(text, (piece, x, index) => {
    if (piece === ' ') return;
    const steps = Math.round(x * texels * SUBPIXEL_STEPS);
    const origin = Math.floor(steps / SUBPIXEL_STEPS);
    const raster = font.draw(piece, texels, steps / SUBPIXEL_STEPS - origin, kit);
    const color = colorAt(index);
    const canvas = raster.context.canvas as unknown as Canvas;
    context.globalAlpha = alphaOf(parseColor(color) ?? 0);
    context.drawImage(raster.isColored ? canvas : tint(canvas, color), origin + raster.left, raster.top);
  });
}
