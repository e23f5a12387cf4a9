import type { FontMetrics } from './FontMetrics.js';
import { graphemes } from './graphemes.js';

/** From and to, as indexes into a line. */
export type Range = readonly [start: number, end: number];

/** The unrounded width of a part of a line. */
export type Measure = (start: number, end: number) => number;

export function measureIn(line: string, font: FontMetrics): Measure {
  return (start, end) => font.layOut(line.slice(start, end));
}

/**
 * Breaks one line as Nifty does: words are measured singly, each with its leading space,
 * and added while the total stays below the width. `breaks` are further places, for scripts without spaces.
 */
export function wrapLine(line: string, measure: Measure, width: number, breaks?: ReadonlySet<number>): Range[] {
  if (Math.round(measure(0, line.length)) <= width) return [[0, line.length]];
  const ranges: Range[] = [];
  let start = 0;
  let used = 0;
  for (const [from, to] of wordsOf(line, breaks)) {
    // Rounding each ideograph would add up.
    const isExact = breaks?.has(from) || breaks?.has(to);
    const widthFrom = (at: number): number => (isExact ? measure(at, to) : Math.round(measure(at, to)));
    const fits = (total: number): boolean => (isExact ? Math.round(total) <= width : total < width);
    const gap = line[from - 1] === ' ' ? from - 1 : from;
    const extended = used + widthFrom(gap);
    if (used > 0 && fits(extended)) {
      used = extended;
      continue;
    }
    if (used > 0) ranges.push([start, gap]);
    start = from;
    used = widthFrom(from);
    if (!fits(used)) {
      cutWord(line, [from, to], measure, width, ranges);
      used = 0;
    }
  }
  if (used > 0 || ranges.length === 0) ranges.push([start, line.length]);
  return ranges;
}

export function wordsOf(line: string, breaks?: ReadonlySet<number>): Range[] {
  const words: Range[] = [];
  for (let start = 0, at = 0; at <= line.length; at++) {
    const isSpace = at === line.length || line[at] === ' ';
    if (!isSpace && !breaks?.has(at)) continue;
    words.push([start, at]);
    start = isSpace ? at + 1 : at;
  }
  return words;
}

/** Every piece gets at least one character, so a glyph wider than the box cannot stall the wrapping. */
function cutWord(line: string, [from, to]: Range, measure: Measure, width: number, ranges: Range[]): void {
  let [start, previous, end, used] = [from, from, from, 0];
  for (const { length } of graphemes(line.slice(from, to))) {
    used += measure(previous, end + length) - measure(previous, end);
    if (end > start && Math.round(used) >= width) {
      ranges.push([start, end]);
      start = end;
      used = measure(end, end + length);
    }
    previous = end;
    end += length;
  }
  ranges.push([start, end]);
}
