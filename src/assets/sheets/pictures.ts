import type { Picture, SheetFrame } from '../../base/host/Host.js';
import { intersect, type Rect } from '../../base/values/geometry.js';

/** For an animation whose sheet gives no durations. */
export const USUAL_DURATION = 100;

export interface Step {
  readonly picture: Picture;
  readonly duration: number;
}

/** The steps in a loop. Where it cannot play, as in a cursor, it is its first picture. */
export function animated(steps: readonly Step[]): Picture {
  const [{ picture: first }] = steps as [Step];
  if (steps.length === 1) return first;
  let length = 0;
  const ends = steps.map(({ duration }) => (length += duration));
  const at = (milliseconds: number): { picture: Picture; until: number } => {
    const loopStart = Math.floor(milliseconds / length) * length;
    const index = Math.max(
      0,
      ends.findIndex((end) => loopStart + end > milliseconds),
    );
    return { picture: (steps[index] as Step).picture, until: loopStart + (ends[index] as number) };
  };
  return { ...first, animation: { at } };
}

/** With the part that stretches. Undefined if that does not lie within the picture. */
export function withBorders(picture: Picture, { x, y, width, height }: Rect): Picture | undefined {
  const [right, bottom] = [picture.width - x - width, picture.height - y - height];
  if (![x, y, width, height, right, bottom].every((length) => length > -1e-6)) return undefined;
  return { ...picture, slices: [y, height, bottom].flatMap((rowHeight) => [x, width, right, rowHeight]) };
}

/** The middle that borders leave, which are in pixels of a sheet with some scale. */
export function middleOf(
  { width, height }: Picture,
  { left, top, right, bottom }: Readonly<Record<'left' | 'top' | 'right' | 'bottom', number>>,
  scale: number,
): Rect {
  return {
    x: left / scale,
    y: top / scale,
    width: width - (left + right) / scale,
    height: height - (top + bottom) / scale,
  };
}

/** A part of a frame, as a picture of its own. */
export function cropped(frame: SheetFrame, name: string, part: Rect): Picture {
  const { area, trim, isTurned } = frame;
  const scale = (isTurned ? area.height : area.width) / trim.width;
  const kept = intersect(trim, part);
  const [x, y, width, height] = [
    (kept.x - trim.x) * scale,
    (kept.y - trim.y) * scale,
    kept.width * scale,
    kept.height * scale,
  ];
  return {
    width: part.width,
    height: part.height,
    frame: {
      ...frame,
      name,
      area: isTurned
        ? { x: area.x + area.width - y - height, y: area.y + x, width: height, height: width }
        : { x: area.x + x, y: area.y + y, width, height },
      trim: { ...kept, x: kept.x - part.x, y: kept.y - part.y },
    },
  };
}
