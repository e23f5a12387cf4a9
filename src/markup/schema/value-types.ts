import { LIMITS } from '../../base/diagnostics/limits.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { type Color, parseAlpha, parseColor, WHITE } from '../../base/values/color.js';
import { type Gradient, MOST_STOPS, parseGradient } from '../../base/values/gradient.js';
import { type ImageMode, parseImageArea, parseImageMode, parseRenderStrategy } from '../../base/values/image-mode.js';
import { reveal } from '../../base/values/plain-text.js';
import { AUTO, hasValue, parseSides, parseSize, type Sides, type Size } from '../../base/values/size.js';
import {
  type GridLines,
  parseGridLines,
  parseTrackList,
  parseTracks,
  type Track,
  type TrackList,
} from '../../base/values/tracks.js';

/** How the text of an attribute becomes a value. */
export interface ValueType<T> {
  readonly name: string;
  /** Completes "expected …" in a warning. */
  readonly expected: string;
  /** Undefined for text that is not of this type. */
  parse(text: string): T | undefined;
  /** What Nifty makes of bad text, where that is not the attribute's default. */
  readonly fallback?: T;
  readonly keywords?: readonly string[];
}

const REMEMBERED_VALUES = 2000;

/** A type whose results are shared: screens repeat the same few sizes and colours thousands of times. */
function shared<T>(name: string, expected: string, read: (text: string) => T | undefined, fallback?: T): ValueType<T> {
  const known = new Map<string, T | undefined>();
  const parse = (text: string): T | undefined => {
    let value = known.get(text);
    if (value === undefined) {
      if (known.size >= REMEMBERED_VALUES) known.clear();
      value = read(text);
      known.set(text, value);
    }
    return value;
  };
  return { name, expected, parse, fallback };
}

/** One of a few words, in any case. */
export function keyword<const K extends string>(keywords: readonly K[], fallback?: NoInfer<K>): ValueType<K> {
  const find = (text: string): K | undefined =>
    keywords.find((word) => word.toLowerCase() === text.trim().toLowerCase());
  return { ...shared('keyword', `one of ${keywords.join(', ')}`, find, fallback), keywords };
}

/** Text that names something of the given kind, such as a file or an element. */
function nameOf(kind: string): ValueType<string> {
  return { name: kind, expected: `the name of a ${kind}`, parse: (text) => reveal(text.trim()) };
}

function parseLength(text: string): Size | undefined {
  const size = parseSize(text.trim() || '0');
  return size && hasValue(size) ? size : undefined;
}

function parseLengthOrAuto(text: string): Size | undefined {
  return text.trim().toLowerCase() === 'auto' ? AUTO : parseLength(text);
}

function parseRatio(text: string): number | undefined {
  const [width = '', height = '1', extra] = text.split('/');
  const ratio = (parseNumber(width) ?? 0) / (parseNumber(height) ?? 0);
  return extra === undefined && ratio >= 1e-4 && ratio <= 1e4 ? ratio : undefined;
}

function parseNumber(text: string): number | undefined {
  // Java's float suffix, as in `1.5f`, is common in real files.
  const value = Number(text.trim().replace(/(?<=\d)f$/i, '') || Number.NaN);
  return Number.isFinite(value) ? value : undefined;
}

const TRUTH = keyword(['true', 'false']);
const COLOR_FORMS = '#rgb, #rgba, #rrggbb or #rrggbbaa';

export const TEXT: ValueType<string> = { name: 'text', expected: 'text', parse: reveal };
/** Text to draw: its colour codes are still to be read. */
export const DRAWN_TEXT: ValueType<string> = { name: 'text', expected: 'text', parse: (text) => text };
export const NAME = nameOf('name');
export const IMAGE = nameOf('image');
export const FONT = nameOf('font');
export const SOUND = nameOf('sound');
export const ELEMENT_ID = nameOf('element');
export const CALL: ValueType<string> = { name: 'call', expected: 'a call such as start(hud)', parse: (text) => text };
export const BOOLEAN: ValueType<boolean> = {
  ...shared(
    'boolean',
    'true or false',
    (text) => (TRUTH.parse(text) ? TRUTH.parse(text) === 'true' : undefined),
    false,
  ),
  keywords: TRUTH.keywords,
};
export const CLIP: ValueType<boolean | 'rounded'> = {
  name: 'keyword',
  expected: 'true, false or rounded',
  parse: (text) => (text.trim().toLowerCase() === 'rounded' ? 'rounded' : BOOLEAN.parse(text)),
  keywords: ['true', 'false', 'rounded'],
};
export const NUMBER = shared('number', 'a number such as 3 or 0.5', parseNumber);
export const AMOUNT = shared('number', 'a number that is 0 or more', (text) => {
  const value = parseNumber(text);
  return value && value < 0 ? undefined : value;
});
export const PIXELS = shared('pixels', 'pixels, such as 4 or 4px', (text) => parseNumber(text.replace(/px\s*$/i, '')));
export const COUNT_OR_AUTO = shared<number | 'auto'>('count or auto', 'a number that is 1 or more, or auto', (text) => {
  const value = PIXELS.parse(text) ?? 0;
  return text.trim().toLowerCase() === 'auto' ? 'auto' : value >= 1 ? value : undefined;
});
export const FACTOR = shared('factor', 'a factor such as 1.5 or 150%', (text) => {
  const value = parseNumber(text.replace(/%\s*$/, ''));
  return value && text.includes('%') ? value / 100 : value;
});
export const SIZE = shared<Size>('size', 'a size such as 12px, 12.5%, 50%w, *, sum or max', parseSize);
export const LENGTH = shared<Size>('length', 'pixels or a percentage, such as 12px or 12.5%', parseLength);
export const LENGTHS = shared<Sides<Size>>('lengths', 'one to four lengths, such as 4px,10%', (text) =>
  parseSides(text, parseLength),
);
export const LENGTH_OR_AUTO = shared<Size>('length or auto', 'pixels, a percentage or auto', parseLengthOrAuto);
export const MARGINS = shared<Sides<Size>>(
  'margins',
  'one to four lengths or auto, such as 4px,10% or 0,auto',
  (text) => parseSides(text, parseLengthOrAuto),
);
export const RATIO = shared('ratio', 'width over height, such as 1.5 or 16/9', parseRatio);
export const TRACKS = shared<readonly Track[]>(
  'tracks',
  `up to ${LIMITS.gridTracks} of 40px, 25%, 1fr, auto or minmax(40px, 1fr), with spaces between`,
  parseTracks,
);
export const TRACK_LIST = shared<TrackList>(
  'track list',
  `${TRACKS.expected}, or repeat(3, 1fr), or one repeat(auto-fill, 40px) or auto-fit whose tracks have pixels or a percentage`,
  parseTrackList,
);
export const GRID_LINES = shared<GridLines>(
  'grid lines',
  `a line, a span or both, such as 2, span 2 or 1 / -1, with at most ${LIMITS.gridTracks} tracks`,
  parseGridLines,
);
export const COLOR = shared<Color>('color', COLOR_FORMS, parseColor, WHITE);
export const COLORS = shared<Sides<Color>>('colors', `one to four of ${COLOR_FORMS}`, (text) =>
  parseSides(text, parseColor),
);
export const GRADIENT = shared<Gradient>(
  'gradient',
  `linear(90, #f00, #00f 80%) or radial(#fff, #0000), with 2 to ${MOST_STOPS} colours`,
  parseGradient,
);
export const POINT = shared<Sides<Size>>('point', 'two lengths, such as 50%,100%', (text) =>
  text.split(',').length > 2 ? undefined : parseSides(text, parseLength),
);
export const ALPHA = shared('alpha', '#a, #aa or a colour', parseAlpha);
export const IMAGE_MODE = shared<ImageMode>(
  'image mode',
  'normal, subImage:x,y,w,h, sprite:w,h,index, repeat:x,y,w,h, resize: with twelve numbers, or the like',
  parseImageMode,
);

export const IMAGE_AREA = shared('image area', 'fullimage, subImage:x,y,w,h or sprite:w,h,index', parseImageArea);
export const RENDER_STRATEGY = shared(
  'render strategy',
  'resize, direct, repeat or nine-part: with twelve numbers',
  parseRenderStrategy,
);

/** The warning for text that a type does not accept. */
export function badValue(name: string, text: string, type: ValueType<unknown>): string {
  const hint = suggest(text.trim(), type.keywords ?? []);
  return `${name}="${reveal(text).slice(0, 80)}" is not valid: expected ${type.expected}.${hint}`;
}
