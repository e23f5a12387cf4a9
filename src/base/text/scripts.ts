import type { FontMetrics } from './FontMetrics.js';

/** Letters that run from right to left, and the marks that say so. */
export const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Thai, Lao, Burmese and Khmer, which have words but no spaces between them. */
export const UNSPACED_WORDS = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;

/** Those, and Chinese and Japanese with their signs. Korean has spaces. */
export const UNSPACED =
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\uff00-\uff9f\u{20000}-\u{3ffff}]/u;

export function isRightToLeftLocale(locale: string): boolean {
  return /^(ar|he|iw|fa|ur|ps|sd|ug|yi|ji|dv|ckb)([-_](?!Latn|Cyrl|Deva)|$)|[-_](Arab|Hebr)/i.test(locale);
}

/** Where a character lies in its line. */
export interface Cell {
  readonly left: number;
  readonly right: number;
  readonly isRightToLeft: boolean;
}

/** What a control that lays text out itself needs to know of its direction and spacing. */
export interface Script {
  /** With the spacing of its letters. */
  readonly font: FontMetrics;
  readonly lineSpacing: number;
  /** Whether a paragraph runs from right to left. */
  isRightToLeft(paragraph: string): boolean;
  /** For the characters of one line of such a paragraph. */
  cellsOf(characters: readonly string[], isRightToLeft: boolean): Cell[];
}

/** The offsets, other than at spaces, at which a paragraph may break. */
export type LineBreaker = (paragraph: string) => ReadonlySet<number>;
