import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { type FontFile, MISSING_GLYPH, pairKey } from './BitmapFont.js';

/** One record of a BMFont, in whichever form it was stored. Kinds and field names are in lower case. */
export interface FontRecord {
  readonly kind: string;
  readonly fields: ReadonlyMap<string, unknown>;
  place(): Place;
}

/** `-1` as an unsigned number, which is how the binary form and some text files have it. */
const UNSIGNED_MISSING = 0xffffffff;

/** Throws a `NiftyError` with the place of what it cannot read. */
export function fontFrom(records: Iterable<FontRecord>, start: Place): FontFile {
  const font: FontFile = { glyphs: new Map(), kernings: new Map(), pageFiles: new Map() };
  for (const record of records) addRecord(font, record);
  if (font.glyphs.size > 0 && font.pageFiles.size > 0) return font;
  throw new NiftyError(
    'No pages and glyphs found: this is not a BMFont file in text, XML, JSON or binary form.',
    start,
  );
}

function addRecord(font: FontFile, { kind, fields, place }: FontRecord): void {
  const optional = (name: string): number | undefined => {
    const text = String(fields.get(name));
    if (name === 'id' && Number(text) === UNSIGNED_MISSING) return MISSING_GLYPH;
    return /^\s*[+-]?\d{1,7}(\.\d+)?\s*$/.test(text) ? Number(text) : undefined;
  };
  const number = (name: string): number => {
    const found = fields.has(name) ? `is "${String(fields.get(name))}", not a number` : 'is missing';
    const value = optional(name);
    if (value === undefined) throw new NiftyError(`"${name}" of this ${kind} ${found}.`, place());
    return Math.round(value);
  };
  if (kind === 'info') font.size = optional('size');
  if (kind === 'common')
    Object.assign(font, {
      lineHeight: optional('lineheight'),
      base: optional('base'),
      isPacked: optional('packed') === 1,
    });
  if (kind === 'distancefield')
    font.field = {
      type: String(fields.get('fieldtype')).toLowerCase(),
      range: optional('distancerange') ?? number('distancerange'),
    };
  if (kind === 'page') font.pageFiles.set(number('id'), String(fields.get('file') ?? ''));
  if (kind === 'kerning') font.kernings.set(pairKey(number('first'), number('second')), number('amount'));
  if (kind !== 'char') return;
  font.glyphs.set(number('id'), {
    x: number('x'),
    y: number('y'),
    width: number('width'),
    height: number('height'),
    xoffset: number('xoffset'),
    yoffset: number('yoffset'),
    xadvance: number('xadvance'),
    page: fields.has('page') ? number('page') : 0,
  });
}
