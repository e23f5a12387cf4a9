import { suggest } from '../../../base/diagnostics/suggest.js';
import { type Color, parseColor } from '../../../base/values/color.js';
import { reveal } from '../../../base/values/plain-text.js';

/** A tag of rich text that is known, well formed and, where it has to be, closed. */
export interface RichTag {
  readonly name: string;
  readonly value: string;
  readonly color: Color | undefined;
  /** As it is written, and where. */
  readonly written: string;
  readonly at: number;
  /** For an end tag, its start tag. */
  readonly closes: RichTag | undefined;
}

export type Complain = (message: string, written: string) => void;

export const LARGEST_SIZE = 1024;
const DEEPEST = 64;
const SWITCHES = ['b', 'i', 'u', 's', 'wave', 'shake'];
const SINGLE = ['img', 'input', 'lb'];
const anyText = (value: string): boolean => value !== '';

/** The tags that take a value, with an example and a test of it. */
const VALUES = new Map<string, readonly [example: string, isValid: (value: string) => boolean]>([
  ['color', ['#f80', (value) => parseColor(value) !== undefined]],
  [
    'size',
    [
      '20',
      (value) =>
        /^[\d.]+(px)?$/.test(value) && Number.parseFloat(value) >= 1 && Number.parseFloat(value) <= LARGEST_SIZE,
    ],
  ],
  ['font', ['Title.woff2', anyText]],
  ['style', ['id', anyText]],
  ['link', ['id', anyText]],
  ['img', ['coin.png', anyText]],
  ['input', ['jump', anyText]],
]);
const NAMES = [...SWITCHES, ...VALUES.keys(), 'lb'];
const LONG_NAMES: Readonly<Record<string, string>> = {
  bold: 'b',
  italic: 'i',
  underline: 'u',
  strike: 's',
  image: 'img',
  url: 'link',
};

const TAG = /\[\/?[a-z]\w*(?:=[^[\]]*)?\]/gi;
const REMEMBERED = 1000;

function problemOf(name: string, value: string, written: string, isEnd: boolean): string | undefined {
  if (!NAMES.includes(name)) {
    const hint = Object.hasOwn(LONG_NAMES, name) ? ` Did you mean "${LONG_NAMES[name]}"?` : suggest(name, NAMES);
    return `Unknown tag ${reveal(written)}.${hint || ' Write [lb] for a "[".'}`;
  }
  const [example, isValid] = (!isEnd && VALUES.get(name)) || ['', (text: string) => text === ''];
  return isValid(value)
    ? undefined
    : `${reveal(written)} is not a tag such as [${isEnd ? '/' : ''}${name}${example && `=${example}`}].`;
}

/** What a tag says by itself. */
interface Reading extends Pick<RichTag, 'name' | 'value' | 'color'> {
  readonly isEnd: boolean;
  readonly problem: string | undefined;
}

/** A text that changes mostly keeps its tags. */
const readings = new Map<string, Reading>();

function read(written: string): Reading {
  const known = readings.get(written);
  if (known) return known;
  const [, slash, name = '', rest = ''] = /^\[(\/?)(\w+)=?(.*)\]$/s.exec(written) ?? [];
  const [value, isEnd] = [reveal(rest).trim(), slash === '/'];
  const reading = { name, value, color: parseColor(value), isEnd, problem: problemOf(name, value, written, isEnd) };
  if (readings.size >= REMEMBERED) readings.clear();
  readings.set(written, reading);
  return reading;
}

/** The tags of a text, in order. What is wrong is complained of and left out, and so stays text. */
export function tagsIn(text: string, complain: Complain): RichTag[] {
  const tags: RichTag[] = [];
  const open: RichTag[] = [];
  let refused: Map<string, number> | undefined;
  let end = 0;
  for (const written of text.match(TAG) ?? []) {
    const at = text.indexOf(written, end);
    end = at + written.length;
    let { name, value, color, isEnd, problem } = read(written);
    const closes = isEnd ? open.findLast((other) => other.name === name) : undefined;
    const unmatched = refused?.get(name) ?? 0;
    // The end of a tag that was refused is the same mistake.
    if (isEnd && !closes && unmatched > 0) {
      refused?.set(name, unmatched - 1);
      continue;
    }
    const opens = !isEnd && !SINGLE.includes(name);
    if (isEnd && !closes)
      problem ??= `${written} closes nothing.${open[0] ? ` Did you mean [/${open.at(-1)?.name}]?` : ''}`;
    if (opens && open.length >= DEEPEST) problem ??= `Tags are nested past the limit of ${DEEPEST} levels.`;
    if (problem) {
      if (opens) refused = (refused ?? new Map<string, number>()).set(name, unmatched + 1);
      complain(problem, written);
      continue;
    }
    const tag = { name, value, color, written, at, closes };
    tags.push(tag);
    if (opens) open.push(tag);
    if (closes) open.splice(open.lastIndexOf(closes), 1);
  }
  for (const { name, written } of open) complain(`${reveal(written)} is never closed. Add [/${name}].`, written);
  return open.length > 0 ? tags.filter((tag) => !open.includes(tag)) : tags;
}
