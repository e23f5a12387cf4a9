import { clamp } from '../../../base/values/geometry.js';
import type { Typography } from '../../layout/LayoutBox.js';
import type { Composer, SetLine } from './Composer.js';

/** The room that a text has. A `wrapWidth` of 0 leaves its paragraphs whole. */
export interface Room {
  readonly width: number;
  readonly height: number;
  readonly wrapWidth: number;
}

/** The lines that show. */
export interface Fitted {
  readonly composer: Composer;
  readonly lines: readonly SetLine[];
  readonly height: number;
  /** `maxLines` has left some out, with nothing to tell the player so. */
  readonly isCutOff: boolean;
}

export function heightOf(lines: readonly SetLine[], lineSpacing: number): number {
  return Math.round(lines.reduce((sum, { height }) => sum + height + lineSpacing, -lineSpacing));
}

export function withinMost(lines: readonly SetLine[], { maxLines }: Typography): readonly SetLine[] {
  return maxLines >= 1 && lines.length > maxLines ? lines.slice(0, maxLines) : lines;
}

/** `whole` has the lines at full size, and `composerAt` gives the text at a smaller one. */
export function fit(
  whole: Pick<Fitted, 'composer' | 'lines'>,
  composerAt: (scale: number) => Composer,
  typography: Typography,
  room: Room,
): Fitted {
  const { textOverflow, lineSpacing } = typography;
  const { composer, lines: all } = textOverflow === 'shrink' ? shrunk(whole, composerAt, typography, room) : whole;
  const spacing = lineSpacing * composer.scale;
  let lines = withinMost(all, typography);
  if (textOverflow === 'ellipsis') {
    let bottom = -spacing;
    lines = lines.filter(({ height }, index) => {
      bottom += height + spacing;
      return index === 0 || Math.round(bottom) <= room.height;
    });
    const cutAfter = lines.length < all.length ? lines.at(-1) : undefined;
    lines = lines.map((line) =>
      line === cutAfter || (!room.wrapWidth && line.width > room.width)
        ? composer.withEllipsis(line, room.width)
        : line,
    );
  }
  return {
    composer,
    lines,
    height: heightOf(lines, spacing),
    isCutOff: textOverflow !== 'ellipsis' && lines.length < all.length,
  };
}

/** The largest whole size of font that fits, or else the least. */
function shrunk(
  whole: Pick<Fitted, 'composer' | 'lines'>,
  composerAt: (scale: number) => Composer,
  typography: Typography,
  room: Room,
): typeof whole {
  const fits = ({ composer, lines }: typeof whole): boolean =>
    withinMost(lines, typography) === lines &&
    heightOf(lines, typography.lineSpacing * composer.scale) <= room.height &&
    // A word that has been cut does not fit.
    (room.wrapWidth ? composer.longestWord <= room.wrapWidth + 1 : lines.every(({ width }) => width <= room.width));
  if (fits(whole)) return whole;
  const { size } = whole.composer.font;
  const at = (pixels: number): typeof whole => {
    const composer = composerAt(Math.min(1, pixels / size));
    return { composer, lines: composer.linesAt(room.wrapWidth) };
  };
  let fitting = Math.max(1, Math.ceil(size * clamp(typography.textMinScale, 0, 1)));
  for (let tooLarge = Math.ceil(size); fitting + 1 < tooLarge; ) {
    const middle = (fitting + tooLarge) >> 1;
    if (fits(at(middle))) fitting = middle;
    else tooLarge = middle;
  }
  return at(fitting);
}
