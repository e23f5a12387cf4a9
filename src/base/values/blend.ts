import { formatColor, mixColors, parseColor } from './color.js';
import { parseSides } from './size.js';

/** The text of a value that is some share of the way from one to another. */
export type Blend = (share: number) => string;

const AMOUNT = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(?:px|(%[wh]?))?\s*$/i;
const DECIMALS = 3;

function decimalsIn(number: string): number {
  return /\.(\d*)/.exec(number)?.[1]?.length ?? 0;
}

function blendAmounts(from: string, to: string, isRead: boolean): Blend | undefined {
  const [, first, firstUnit = ''] = AMOUNT.exec(from) ?? [];
  const [, second, secondUnit = ''] = AMOUNT.exec(to) ?? [];
  const [start, end] = [Number(first), Number(second)];
  // Nothing is nothing in any unit.
  if (!first || !second || (firstUnit !== secondUnit && start !== 0 && end !== 0)) return undefined;
  const unit = end === 0 ? firstUnit : secondUnit;
  const decimals = isRead ? Math.min(DECIMALS, Math.max(decimalsIn(first), decimalsIn(second))) : DECIMALS;
  // An easing that overshoots must not make a size negative.
  const least = Math.min(start, end) < 0 ? Number.NEGATIVE_INFINITY : 0;
  return (share) => Math.max(least, start + (end - start) * share).toFixed(decimals) + unit;
}

/** A colour that is not set is the other one, unseen. */
function blendColors(from: string, to: string): Blend | undefined {
  const [start, end] = [parseColor(from), parseColor(to)];
  if ((start === undefined && from) || (end === undefined && to) || (start ?? end) === undefined) return undefined;
  const unseen = ((start ?? end ?? 0) & 0xffffff00) >>> 0;
  return (share) => formatColor(mixColors(start ?? unseen, end ?? unseen, share));
}

/**
 * For two numbers, lengths in one unit, colours, or lists of sides. Undefined for what has nothing between.
 * A number that `isRead` by the player gets no more decimals than its ends have.
 */
export function blendOf(from: string, to: string, isRead: boolean): Blend | undefined {
  const one = (start: string, end: string): Blend | undefined =>
    blendAmounts(start, end, isRead) ?? (isRead ? undefined : blendColors(start.trim(), end.trim()));
  if (isRead || !(from + to).includes(',')) return one(from, to);
  const [starts, ends] = [from, to].map((text) => parseSides(text, (side) => side));
  const sides = starts?.flatMap((start, index) => (ends && one(start, ends[index] as string)) ?? []);
  const count = Math.max(from.split(',').length, to.split(',').length);
  return sides?.length === 4
    ? (share) =>
        sides
          .slice(0, count)
          .map((side) => side(share))
          .join()
    : undefined;
}
