import type { Place } from '../diagnostics/Diagnostics.js';
import { type Attributes, type Dictionary, dictionary, type Source, type XmlTag } from './definitions.js';

/**
 * A tag as the build leaves it, in JSON. Places are relative, and mostly implied, so that they compress well:
 * `lines` counts from the tag before, and `moved` has only the attributes that are not where `attributePlaces` expects.
 */
export type PackedTag = readonly [
  lines: number,
  column: number,
  name: string,
  attributes: Attributes,
  children?: readonly PackedTag[],
  moved?: Moved,
];

/** Lines below the tag, and the column. */
export type Moved = Dictionary<readonly [lines: number, column: number]>;

/** Comes before the JSON. No XML starts so. */
export const PACKED_MARK = 'pixi-nifty packed 1\n';

export function isPacked(bytes: Uint8Array): boolean {
  return [...PACKED_MARK].every((character, index) => bytes[index] === character.charCodeAt(0));
}

/** The place of each attribute: one space after what comes before it, unless `find` knows better. */
export function attributePlaces(
  { name, attributes, source }: XmlTag,
  find: (attribute: string, expected: Place) => Place,
): Map<string, Place> {
  const places = new Map<string, Place>();
  let next: Place = { file: source.file, line: source.line, column: source.column + `<${name} `.length };
  for (const [attribute, value] of Object.entries(attributes)) {
    const place = find(attribute, next);
    places.set(attribute, place);
    next = { ...place, column: place.column + `${attribute}="${value}" `.length };
  }
  return places;
}

/** The root tag that `readXml` gave at build time. */
export function unpack(file: string, packed: string): XmlTag {
  let line = 0;
  const toTag = ([lines, column, name, attributes, children = [], moved]: PackedTag): XmlTag => {
    line += lines;
    const find = (attribute: string, expected: Place): Place => {
      const found = dictionary(moved)[attribute];
      return found ? { file, line: source.line + found[0], column: found[1] } : expected;
    };
    const source: Source = {
      file,
      line,
      column,
      attribute: (attribute) => attributePlaces(tag, find).get(attribute) ?? source,
    };
    const tag: XmlTag = { name, attributes: dictionary(attributes), source, children: children.map(toTag) };
    return tag;
  };
  return toTag(JSON.parse(packed.slice(PACKED_MARK.length)));
}
