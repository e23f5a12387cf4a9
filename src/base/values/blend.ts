import { formatColor, mixColors, parseColor } from './color.js';
import { parseSides } from './size.js';

/** The text of a value that is some share of the way from one to another. */
export type Blend = (share: number) => string;

const AMOUNT = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(?:px|(%[wh]?))?\s*$/i;
const DECIMALS = 6;

function blendAmounts(from: string, to: string): Blend | undefined {
  const [, first, firstUnit = ''] = AMOUNT.exec(from) ?? [];
  const [, second, secondUnit = ''] = AMOUNT.exec(to) ?? [];
  const [start, end] = [Number(first), Number(second)];
  // Nothing is nothing in any unit.
  if (!first || !second || (firstUnit !== secondUnit && start !== 0 && end !== 0)) return undefined;
  const unit = end === 0 ? firstUnit : secondUnit;
  // An easing that overshoots must not make a size negative.
  const least = Math.min(start, end) < 0 ? Number.NEGATIVE_INFINITY : 0;
  return (share) => Number(Math.max(least, start + (end - start) * share).toFixed(DECIMALS)) + unit;
}

/** A colour that is not set is the other one, unseen. */
function blendColors(from: string, to: string): Blend | undefined {
  const [start, end] = [parseColor(from), parseColor(to)];
  if ((start === undefined && from) || (end === undefined && to) || (start ?? end) === undefined) return undefined;
  const unseen = ((start ?? end ?? 0) & 0xffffff00) >>> 0;
  return (share) => formatColor(mixColors(start ?? unseen, end ?? unseen, share));
}

/** For two numbers, lengths in one unit, colours, or lists of sides. Undefined for what has nothing between. */
export function blendOf(from: string, to: string): Blend | undefined {
  const one = (start: string, end: string): Blend | undefined =>
    blendAmounts(start, end) ?? blendColors(start.trim(), end.trim());
  if (!(from + to).includes(',')) return one(from, to);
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

/** A number as a player reads it, in any locale's signs: `12`, `1,500`, `1.234,5`, `40%`. */
const COUNT = /^(-?(?:[1-9]\d{0,2}(?:([.,'’\s])\d{3})+|\d+))(?:([.,])(\d+))?(\s?%)?$/;

/** The amount that such a text stands for. */
export function countOf(text: string): number | undefined {
  const [, whole, , , fraction = '0'] = COUNT.exec(text) ?? [];
  return whole === undefined ? undefined : Number(`${whole.replace(/[^\d-]/g, '')}.${fraction}`);
}

/** Writes the amounts between two such texts as those are written. */
export function countWriter(from: string, to: string): (count: number) => string {
  const [first = [], last = []] = [COUNT.exec(from) ?? undefined, COUNT.exec(to) ?? undefined];
  const [group = '', point = '.'] = [last[2] ?? first[2], last[3] ?? first[3]];
  const decimals = Math.min(DECIMALS, (last[4] ?? first[4] ?? '').length);
  return (count) => {
    const [whole = '', fraction] = (Number(count.toFixed(decimals)) + 0).toFixed(decimals).split('.');
    return whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? point + fraction : '') + (last[5] ?? '');
  };
}
