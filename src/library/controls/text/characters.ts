import { graphemes } from '../../../base/text/graphemes.js';

/** Text cut into what a reader sees as single characters. All indexes in a field count these. */
export type Characters = readonly string[];

export type Span = readonly [start: number, end: number];

export function charactersOf(text: string): string[] {
  // Line by line, so that one emoji does not slow down a whole document.
  return text.split(/(\n)/).flatMap(graphemes);
}

const texts = new WeakMap<Characters, string>();

/** Joining a long text takes longer than all else that a keystroke does, so it is done once. */
export function textOf(characters: Characters): string {
  const text = texts.get(characters) ?? characters.join('');
  texts.set(characters, text);
  return text;
}

/** From an index in characters to an offset in UTF-16 units. */
export function offsetOf(characters: Characters, index: number): number {
  if (textOf(characters).length === characters.length) return index;
  let offset = 0;
  for (let at = 0; at < index; at++) offset += characters[at]?.length ?? 0;
  return offset;
}

/** The characters of a new version of a text. Only the paragraphs that differ are cut up again. */
export function revised(before: Characters, text: string): Characters {
  const old = textOf(before);
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old.charCodeAt(head) === text.charCodeAt(head)) head++;
  while (tail < most - head && old.charCodeAt(old.length - 1 - tail) === text.charCodeAt(text.length - 1 - tail))
    tail++;
  const start = head && old.lastIndexOf('\n', head - 1) + 1;
  const lineBreak = old.indexOf('\n', old.length - tail);
  const end = lineBreak < 0 ? old.length : lineBreak;
  const middle = charactersOf(text.slice(start, end + text.length - old.length));
  const characters = before.slice(0, indexAt(before, start)).concat(middle, before.slice(indexAt(before, end)));
  texts.set(characters, text);
  return characters;
}

/** The reverse of `offsetOf`. An offset within a character is after it. */
export function indexAt(characters: Characters, offset: number): number {
  if (textOf(characters).length === characters.length) return Math.min(offset, characters.length);
  let index = 0;
  for (let at = 0; at < offset && index < characters.length; index++) at += characters[index]?.length ?? 0;
  return index;
}

/** Drops what cannot be shown. Tabs become spaces, and so do line breaks where there is one line. */
export function printable(text: string, isMultiLine: boolean): string {
  return text
    .replace(/\r\n|[\r\n\u2028\u2029]/g, isMultiLine ? '\n' : ' ')
    .replaceAll('\t', ' ')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\p{NChar}]/gu, '');
}

/** Runs of one kind are words: letters and digits, spaces, or anything else. */
function kindOf(character = ''): 'word' | 'space' | 'sign' {
  return /^[\p{L}\p{N}_]/u.test(character) ? 'word' : character.trim() ? 'sign' : 'space';
}

/** Walks from an index for as long as the character ahead passes a test. */
export function skip(characters: Characters, from: number, by: number, test: (character: string) => boolean): number {
  for (let index = from; ; index += by) {
    const ahead = characters[by < 0 ? index - 1 : index];
    if (ahead === undefined || !test(ahead)) return index;
  }
}

/** The far end of the next word in a direction. */
export function wordJump(characters: Characters, from: number, by: number): number {
  const near = skip(characters, from, by, (character) => kindOf(character) === 'space');
  const kind = kindOf(characters[by < 0 ? near - 1 : near]);
  return skip(characters, near, by, (character) => kindOf(character) === kind);
}

/** The word, or else the paragraph, around the character at an index. */
export function spanAround(characters: Characters, index: number, unit: 'word' | 'paragraph'): Span {
  const kind = kindOf(characters[index]);
  const belongs = (character: string): boolean =>
    character !== '\n' && (unit === 'paragraph' || kindOf(character) === kind);
  return [skip(characters, index, -1, belongs), skip(characters, index, 1, belongs)];
}

/** How many characters two texts share at the start and at the end. An edit ends at the caret, or after it. */
export function sharedEnds(before: Characters, after: Characters, caret: number): [head: number, tail: number] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (
    tail < Math.min(most, after.length - caret) &&
    before[before.length - 1 - tail] === after[after.length - 1 - tail]
  )
    tail++;
  while (head < most - tail && before[head] === after[head]) head++;
  return [head, tail];
}
