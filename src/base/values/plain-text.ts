// Markup gives meaning to `$` and `\`. A value that must stay text carries two Unicode noncharacters in their place,
// which are set aside for such private use. They pass through parameters and variables and turn back at the very end.
const DOLLAR = '\uFDD0';
const BACKSLASH = '\uFDD1';

/** Marks text for a builder so that it is shown as typed: no `${…}`, parameter or colour code in it is read. */
export function plainText(text: string): string {
  return withoutVariables(text.includes('\\') ? text.replaceAll('\\', BACKSLASH) : text);
}

/** Like `plainText`, but colour codes still work. */
export function withoutVariables(text: string): string {
  return text.includes('$') ? text.replaceAll('$', DOLLAR) : text;
}

const MARKS = /[\uFDD0\uFDD1]/;

/** The characters that a marked value stands for. */
export function reveal(text: string): string {
  return MARKS.test(text) ? text.replaceAll(DOLLAR, '$').replaceAll(BACKSLASH, '\\') : text;
}

/** The result of an expression whose colour codes count, as a bundle's do. What was put into it is marked already. */
export class MarkedText {
  /** Text with nothing to read in it stays a string. */
  static of(marked: string): MarkedText | string {
    return marked.includes('\\') ? new MarkedText(withoutVariables(marked)) : reveal(marked);
  }

  private constructor(readonly marked: string) {}
}

/** A value as game code is to get it. */
export function unmarked(value: unknown): unknown {
  return value instanceof MarkedText ? reveal(value.marked) : value;
}
