import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { dictionary, type Source, type XmlTag } from '../definitions.js';

// The packed form is the mark, a record for each tag in document order, and the end. A record is
// `lines column depth name`, then a field for each attribute: `name=value`, or `name lines column=value` where it is not
// where `attributePlaces` expects. Lines count from the tag before, so that they compress well.

/** No XML starts so. */
export const PACKED_MARK = 'pixi-nifty packed 1';
/** A file with one of these in a value is not packed, so nothing needs escaping. */
export const [RECORD, FIELD, END] = ['\x1e', '\x1f', '\x04'];

/** The place of each attribute: one space after what comes before it, unless `find` knows better. */
export function attributePlaces(
  { name, attributes, source }: XmlTag,
  find: (attribute: string, expected: Place) => Place,
): Map<string, Place> {
  const places = new Map<string, Place>();
  let next: Place = { file: source.file, line: source.line, column: source.column + `<${name} `.length };
  for (const [attribute, value] of Object.entries(attributes)) {
    const place = find(attribute, next);
    // Exact unless entities or line breaks come first, which packing has lost.
    const within = (offset: number): Place => ({ ...place, column: place.column + `${attribute}="`.length + offset });
    places.set(attribute, { ...place, within });
    next = { ...place, column: place.column + `${attribute}="${value}" `.length };
  }
  return places;
}

/** The root tag that `readXml` gave at build time. */
export function unpack(file: string, packed: string): XmlTag {
  const [, ...records] = packed.split(RECORD);
  if (records.pop() !== END) throw new Error('it is cut short.');
  const siblingsAtDepth: XmlTag[][] = [[]];
  let line = 0;
  for (const record of records) {
    const [head = '', ...fields] = record.split(FIELD);
    const [lines, column, depth, name = ''] = head.split(' ');
    const attributes = dictionary<string>();
    const moved = new Map<string, Place>();
    line += Number(lines);
    for (const field of fields) {
      const equals = field.indexOf('=');
      const [attribute = '', below, at] = field.slice(0, equals).split(' ');
      attributes[attribute] = field.slice(equals + 1);
      if (at) moved.set(attribute, { file, line: line + Number(below), column: Number(at) });
    }
    const source: Source = {
      file,
      line,
      column: Number(column),
      attribute: (wanted) =>
        attributePlaces(tag, (each, expected) => moved.get(each) ?? expected).get(wanted) ?? source,
    };
    const children: XmlTag[] = [];
    const tag: XmlTag = { name, attributes, source, children };
    siblingsAtDepth[Number(depth)]?.push(tag);
    siblingsAtDepth[Number(depth) + 1] = children;
  }
  return siblingsAtDepth[0]?.[0] as XmlTag;
}
