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
