import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { SourceText } from '../../base/diagnostics/SourceText.js';
import { type Glyph, pairKey } from './BitmapFont.js';

export interface FontFile {
  readonly glyphs: Map<number, Glyph>;
  readonly kernings: Map<number, number>;
  readonly pageFiles: Map<number, string>;
}

// The text and XML forms differ only in punctuation: `char id=65 x=1` and `<char id="65" x="1"/>`.
const TEXT_RECORD = /^[ \t]*(page|char|kerning)[ \t](.*)/gim;
const XML_RECORD = /<!--[\s\S]*?(?:-->|$)|<(?:[\w.-]+:)?(page|char|kerning)\s((?:"[^"]*"|'[^']*'|[^<>"'])*)/gi;
const FIELD = /\b(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** Reads either form of a BMFont file. Throws a `NiftyError` with the place of what it cannot read. */
export function parseFnt(source: SourceText): FontFile {
  const font: FontFile = { glyphs: new Map(), kernings: new Map(), pageFiles: new Map() };
  for (const record of source.text.matchAll(/^\s*</.test(source.text) ? XML_RECORD : TEXT_RECORD)) {
    const fields = new Map<string, string>();
    for (const [, name = '', double, single, bare] of record[2]?.matchAll(FIELD) ?? []) {
      if (!fields.has(name.toLowerCase())) fields.set(name.toLowerCase(), double ?? single ?? bare ?? '');
    }
    const number = (name: string, absent?: string): number => {
      const text = fields.get(name) ?? absent;
      if (text !== undefined && /^\s*[+-]?\d{1,7}(\.\d+)?\s*$/.test(text)) return Math.round(Number(text));
      const found = text === undefined ? 'is missing' : `is "${text}", not a number`;
      throw new NiftyError(`"${name}" of this ${record[1]} ${found}.`, source.placeAt(record.index));
    };
    const kind = record[1]?.toLowerCase();
    if (kind === 'page') font.pageFiles.set(number('id'), fields.get('file') ?? '');
    if (kind === 'kerning') font.kernings.set(pairKey(number('first'), number('second')), number('amount'));
    if (kind === 'char') font.glyphs.set(number('id'), readGlyph(number));
  }
  if (font.glyphs.size === 0 || font.pageFiles.size === 0) {
    throw new NiftyError(
      'No pages and glyphs found: this is not a BMFont file in text or XML form.',
      source.placeAt(0),
    );
  }
  return font;
}

function readGlyph(number: (name: string, absent?: string) => number): Glyph {
  return {
    x: number('x'),
    y: number('y'),
    width: number('width'),
    height: number('height'),
    xoffset: number('xoffset'),
    yoffset: number('yoffset'),
    xadvance: number('xadvance'),
    page: number('page', '0'),
  };
}
