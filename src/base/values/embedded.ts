/** A `${= …}` within the value of an attribute. */
export interface Embedded {
  /** What stands between the `=` and the closing brace, and where that starts. */
  readonly source: string;
  readonly offset: number;
  /** Where all of it starts and ends. */
  readonly start: number;
  readonly end: number;
  readonly isClosed: boolean;
}

export const OPENING = '${=';

/** A brace between quotes closes nothing. */
const EMBEDDED = /(?<!\\)\$\{=((?:[^}'"\\]+|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|\\[^}]|[^}])*)(\}?)/gs;

export function expressionsIn(text: string): Embedded[] {
  return Array.from(text.matchAll(EMBEDDED), ({ 0: all, 1: source = '', 2: brace, index }) => ({
    source,
    offset: index + OPENING.length,
    start: index,
    end: index + all.length,
    isClosed: brace === '}',
  }));
}
