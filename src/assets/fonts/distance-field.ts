import { clamp } from '../../base/values/geometry.js';
import type { FontFile } from './BitmapFont.js';

interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

/** Where a pixel of the target lies in the field: at `(x - left) / zoom`, and likewise down. */
interface Mapping {
  readonly left: number;
  readonly top: number;
  readonly zoom: number;
}

/** Fills pixels with white, as far as they are inside the outline that a distance field describes. */
export function fillFromField(
  target: Pixels,
  field: Pixels,
  { type, range }: NonNullable<FontFile['field']>,
  { left, top, zoom }: Mapping,
): void {
  const { width, height, data } = field;
  const sample = (x: number, y: number, channel: number): number => {
    const [column, row] = [Math.floor(x), Math.floor(y)];
    const at = (across: number, down: number): number =>
      data[4 * (clamp(row + down, 0, height - 1) * width + clamp(column + across, 0, width - 1)) + channel] as number;
    const along = (down: number): number => at(0, down) + (at(1, down) - at(0, down)) * (x - column);
    return (along(0) + (along(1) - along(0)) * (y - row)) / 255;
  };
  const hasOneChannel = !type.startsWith('m');
  target.data.fill(255);
  for (let y = 0; y < target.height; y++) {
    for (let x = 0; x < target.width; x++) {
      const [u, v] = [(x + 0.5 - left) / zoom - 0.5, (y + 0.5 - top) / zoom - 0.5];
      const isWithin = u >= -0.5 && v >= -0.5 && u <= width - 0.5 && v <= height - 0.5;
      const [red, green, blue] = [sample(u, v, 0), sample(u, v, 1), sample(u, v, 2)];
      const median = Math.max(Math.min(red, green), Math.min(Math.max(red, green), blue));
      // A plain field is in the alpha of white pixels, or in the grey of opaque ones.
      const distance = hasOneChannel ? Math.min(median, sample(u, v, 3)) : median;
      // When it is drawn small, the field's whole range is less than a pixel.
      const coverage = isWithin ? clamp((distance - 0.5) * Math.max(1, range * zoom) + 0.5, 0, 1) : 0;
      target.data[4 * (y * target.width + x) + 3] = 255 * coverage;
    }
  }
}
