import { type Canvas, createCanvas, type Image, loadImage } from '@napi-rs/canvas';
import type { Picture } from '../../../base/host/Host.js';
import type { Rect } from '../../../base/values/geometry.js';
import type { EncodedPicture } from '../node-host.js';

const LARGEST_SVG = 4096;

/** A decoded picture. Parts are cut out of it so that their neighbours never bleed in. */
export class Sheet {
  private readonly cuts = new Map<string, Canvas>();

  private constructor(
    readonly image: Image,
    /** Pixels of the image in one of the picture. */
    private readonly scale: number,
  ) {}

  /** An SVG is drawn at `zoom` times its size, to stay sharp. */
  static async decode(picture: Picture, zoom: number): Promise<Sheet> {
    const { bytes, width, height } = picture as EncodedPicture;
    const content = Buffer.from(bytes);
    if (!/^\s*</.test(content.toString('utf8', 0, 100))) return new Sheet(await loadImage(content), 1);
    const scale = Math.min(zoom, LARGEST_SVG / Math.max(width, height));
    const size = `width="${Math.ceil(width * scale)}" height="${Math.ceil(height * scale)}"`;
    const inner = content.toString().slice(content.toString().indexOf('<svg'));
    const scaled = `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">${inner}</svg>`;
    return new Sheet(await loadImage(Buffer.from(scaled)), Math.ceil(width * scale) / width);
  }

  /** `color` is `#rrggbb`. */
  cut(source: Rect, color: string): Canvas {
    const key = [source.x, source.y, source.width, source.height, color].join();
    const canvas = this.cuts.get(key) ?? this.draw(source, color);
    this.cuts.set(key, canvas);
    return canvas;
  }

  private draw({ x, y, width, height }: Rect, color: string): Canvas {
    const { image, scale } = this;
    // A source that reaches past the picture must not cost more memory than the picture does.
    const canvas = createCanvas(
      Math.max(1, Math.round(Math.min(width * scale, image.width - x * scale))),
      Math.max(1, Math.round(Math.min(height * scale, image.height - y * scale))),
    );
    canvas.getContext('2d').drawImage(image, -x * scale, -y * scale);
    return tint(canvas, color);
  }
}

/** Multiplies the pixels of a canvas by a colour that starts as `#rrggbb`. */
export function tint(canvas: Canvas, color: string): Canvas {
  if (color.startsWith('#ffffff')) return canvas;
  const context = canvas.getContext('2d');
  const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
  const { data } = pixels;
  for (let channel = 0; channel < 3; channel++) {
    const factor = Number.parseInt(color.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
    for (let at = channel; at < data.length; at += 4) data[at] = (data[at] as number) * factor;
  }
  context.putImageData(pixels, 0, 0);
  return canvas;
}
