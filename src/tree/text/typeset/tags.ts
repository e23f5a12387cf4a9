import { suggest } from '../../../base/diagnostics/suggest.js';
import { parseColor } from '../../../base/values/color.js';
import { reveal } from '../../../base/values/plain-text.js';

/** A tag of rich text that is known, well formed and, where it has to be, closed. */
export interface RichTag {
  readonly name: string;
  readonly value: string;
  /** As it is written, and where. */
  readonly written: string;
  readonly at: number;
  /** For an end tag, its start tag. */
  closes?: RichTag;
}

export type Complain = (message: string, written: string) => void;

export const LARGEST_SIZE = 1024;
const DEEPEST = 64;
const SWITCHES = ['b', 'i', 'u', 's', 'wave', 'shake'];
const SINGLE = ['img', 'lb'];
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

const TAG = /\[(\/?)([a-z]\w*)(?:=([^[\]]*))?\]/gi;

function problemOf({ name, value, written }: RichTag, isEnd: boolean): string | undefined {
  if (!NAMES.includes(name)) {
    const hint = Object.hasOwn(LONG_NAMES, name) ? ` Did you mean "${LONG_NAMES[name]}"?` : suggest(name, NAMES);
    return `Unknown tag ${reveal(written)}.${hint || ' Write [lb] for a "[".'}`;
  }
  const [example, isValid] = (!isEnd && VALUES.get(name)) || ['', (text: string) => text === ''];
  return isValid(value)
    ? undefined
    : `${reveal(written)} is not a tag such as [${isEnd ? '/' : ''}${name}${example && `=${example}`}].`;
}

/** The tags of a text, in order. What is wrong is complained of and left out, and so stays text. */
export function tagsIn(text: string, complain: Complain): RichTag[] {
  const tags: RichTag[] = [];
  const open: RichTag[] = [];
  for (const { 0: written, 1: slash, 2: name = '', 3: value = '', index: at } of text.matchAll(TAG)) {
    const tag: RichTag = { name, value: reveal(value).trim(), written, at };
    let problem = problemOf(tag, slash === '/');
    if (!problem && slash) {
      tag.closes = open.findLast((other) => other.name === name);
      if (tag.closes) open.splice(open.lastIndexOf(tag.closes), 1);
      else problem = `${written} closes nothing.${open[0] ? ` Did you mean [/${open.at(-1)?.name}]?` : ''}`;
    } else if (!problem && !SINGLE.includes(name)) {
      if (open.length < DEEPEST) open.push(tag);
      else problem = `Tags are nested past the limit of ${DEEPEST} levels.`;
    }
    if (problem) complain(problem, written);
    else tags.push(tag);
  }
  for (const { name, written } of open) complain(`${reveal(written)} is never closed. Add [/${name}].`, written);
  return tags.filter((tag) => !open.includes(tag));
}
