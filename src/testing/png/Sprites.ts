import { type Canvas, createCanvas, type Image, loadImage } from '@napi-rs/canvas';
import type { Picture } from '../../host/Host.js';
import type { Rect } from '../../values/geometry.js';
import type { EncodedPicture } from '../node-host.js';

const LARGEST_SVG = 4096;

function isSvg(picture: Picture): boolean {
  return /^\s*</.test(new TextDecoder().decode((picture as EncodedPicture).bytes.subarray(0, 100)));
}

/** Parts of pictures, cut out so that their neighbours in a sheet never bleed in, and tinted. */
export class Sprites {
  private readonly images = new Map<Picture, Image>();
  private readonly cuts = new Map<Picture, Map<string, Canvas>>();

  async load(picture: Picture, file: string): Promise<void> {
    if (this.images.has(picture)) return;
    const image = await loadImage(Buffer.from((picture as EncodedPicture).bytes)).catch((cause) => {
      throw new Error(`An image of "${file}" cannot be decoded.`, { cause });
    });
    this.images.set(picture, image);
  }

  /** `tint` is `#rrggbb`. An SVG is drawn at `zoom` times its size, to stay sharp. */
  cut(picture: Picture, source: Rect, tint: string, zoom = 1): Canvas {
    const scale = isSvg(picture) ? Math.min(zoom, LARGEST_SVG / Math.max(picture.width, picture.height)) : 1;
    const known = this.cuts.get(picture) ?? new Map<string, Canvas>();
    const key = [source.x, source.y, source.width, source.height, tint, scale].join();
    const canvas = known.get(key) ?? this.draw(picture, source, tint, scale);
    this.cuts.set(picture, known.set(key, canvas));
    return canvas;
  }

  private draw(picture: Picture, source: Rect, tint: string, scale: number): Canvas {
    const scaled = (size: number): number => Math.max(1, Math.round(size * scale));
    // A source that reaches past the picture must not cost more memory than the picture does.
    const canvas = createCanvas(
      scaled(Math.min(source.width, picture.width - source.x)),
      scaled(Math.min(source.height, picture.height - source.y)),
    );
    const context = canvas.getContext('2d');
    const image = this.images.get(picture) as Image;
    if (isSvg(picture)) Object.assign(image, { width: scaled(picture.width), height: scaled(picture.height) });
    context.drawImage(image, -source.x * scale, -source.y * scale);
    if (tint === '#ffffff') return canvas;
    const pixels = context.getImageData(0, 0, canvas.width, canvas.height);
    for (let channel = 0; channel < 3; channel++) {
      const factor = Number.parseInt(tint.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
      for (let at = channel; at < pixels.data.length; at += 4) pixels.data[at] = (pixels.data[at] as number) * factor;
    }
    context.putImageData(pixels, 0, 0);
    return canvas;
  }
}
