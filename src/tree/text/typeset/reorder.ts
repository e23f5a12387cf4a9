import { graphemes } from '../../../base/text/graphemes.js';
import { RIGHT_TO_LEFT } from '../../../base/text/scripts.js';
import type { Range } from '../../../base/text/wrap.js';
import type { Bidi } from './bidi.js';
import type { SpanStyle } from './StyledText.js';

/** A stretch of a line that can be handed to a font as it is. */
export interface Piece {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly style: SpanStyle;
  /** An odd one runs from right to left. */
  readonly level: number;
}

interface Direction {
  levelAt(index: number): number;
  /** Whether the font joins the letters of a word, and puts them in order, itself. */
  readonly isShaped: boolean;
  readonly bidi: Bidi;
}

/** These only steer the order, and some fonts draw a box for them. */
const CONTROLS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Cuts a span where its direction changes. From right to left, only the letters of one word stay together. */
export function piecesOf(
  text: string,
  [start, end]: Range,
  style: SpanStyle,
  { levelAt, isShaped, bidi }: Direction,
): Piece[] {
  const pieces: Piece[] = [];
  let [at, wasLetter] = [start, false];
  for (const character of graphemes(text.slice(start, end))) {
    const level = levelAt(at);
    const isLetter = isShaped && /^\p{L}/u.test(character) && RIGHT_TO_LEFT.test(character);
    const last = pieces.at(-1);
    // After a mark that is left out, the indexes of colour codes would be off by one.
    const continues = last?.level === level && last.text.length === last.end - last.start;
    const joined = continues && (level % 2 === 0 || (isLetter && wasLetter)) ? pieces.pop() : undefined;
    const shown = (level % 2 ? bidi.mirrored(character) : character).replace(CONTROLS, '');
    pieces.push({
      text: (joined?.text ?? '') + shown,
      start: joined?.start ?? at,
      end: at + character.length,
      style,
      level,
    });
    at += character.length;
    wasLetter = isLetter;
  }
  return pieces;
}

/** Unicode's rule L2: from the highest level down to 1, each run at that level or above is reversed. */
export function inVisualOrder(pieces: readonly Piece[]): readonly Piece[] {
  let order = pieces;
  for (let level = pieces.reduce((highest, piece) => Math.max(highest, piece.level), 0); level > 0; level--) {
    const runs: Piece[][] = [[]];
    for (const piece of order) {
      if (piece.level >= level) runs.at(-1)?.push(piece);
      else runs.push([piece], []);
    }
    order = runs.flatMap((run) => run.reverse());
  }
  return order;
}
