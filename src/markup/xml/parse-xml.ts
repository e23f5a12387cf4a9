import { XMLParser } from 'fast-xml-parser';
import { messageOf, type Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { SourceText } from '../../base/diagnostics/SourceText.js';
import { dictionary, type Source, type XmlTag } from '../definitions.js';
import { checkSyntax } from './check-syntax.js';
import { Entities } from './Entities.js';

class TagSource implements Source {
  readonly file: string;
  readonly line: number;
  readonly column: number;

  constructor(
    readonly text: SourceText,
    private readonly offset: number,
  ) {
    const place = text.placeAt(offset);
    this.file = place.file;
    this.line = place.line;
    this.column = place.column;
  }

  /** Searched for when a problem needs it: the parser keeps no offsets of attributes. */
  attribute(name: string): Place {
    const pattern = /(?:<[^\s/>]+)?\s*(?:[\w.-]+:)?([^\s=>]+)\s*=\s*(?:"[^"]*"|'[^']*')/dy;
    pattern.lastIndex = this.offset;
    for (let found = pattern.exec(this.text.text); found; found = pattern.exec(this.text.text)) {
      if (found[1] === name) return this.text.placeAt(found.indices?.[1]?.[0] ?? this.offset);
    }
    return this;
  }
}

type ParsedTag = Record<string | symbol, unknown>;

const ATTRIBUTES_KEY = ':@';
/** Keeps the parser from refusing or renaming attributes such as `constructor`. */
const ATTRIBUTE_PREFIX = '@';
const NAMESPACE_ATTRIBUTE = /^(xmlns|xsi:|xml:)|schemaLocation$/i;

function parseTags(tags: string, text: SourceText): ParsedTag[] {
  const parser = new XMLParser({
    preserveOrder: true,
    captureMetaData: true,
    ignoreAttributes: false,
    attributeNamePrefix: ATTRIBUTE_PREFIX,
    processEntities: false,
    parseTagValue: false,
    trimValues: false,
    jPath: false,
    maxNestedTags: LIMITS.depth,
  });
  try {
    return parser.parse(tags);
  } catch (cause) {
    const refusedName = tags.search(/<(__proto__|constructor|prototype)\b/);
    throw new NiftyError(`Unreadable XML: ${messageOf(cause)}`, text.placeAt(Math.max(0, refusedName)));
  }
}

/** The root tag of a file. Throws a `NiftyError` for XML that is not well formed. */
export function parseXml(text: SourceText, onStrayText?: (place: Place) => void): XmlTag {
  const { tags, doctype, strayText } = checkSyntax(text);
  const entities = new Entities(doctype);
  const metaData = XMLParser.getMetaDataSymbol() as symbol;

  const convert = (parsed: ParsedTag): XmlTag[] => {
    const key = Object.keys(parsed).find((name) => name !== ATTRIBUTES_KEY) ?? '';
    const children = parsed[key];
    if (!Array.isArray(children)) return [];
    const source = new TagSource(text, (parsed[metaData] as { startIndex: number }).startIndex);
    const attributes = dictionary<string>();
    for (const [prefixed, raw] of Object.entries((parsed[ATTRIBUTES_KEY] ?? {}) as Record<string, string>)) {
      const qualified = prefixed.slice(ATTRIBUTE_PREFIX.length);
      const name = localName(qualified);
      if (!NAMESPACE_ATTRIBUTE.test(qualified)) attributes[name] = entities.decode(raw, () => source.attribute(name));
    }
    return [{ name: localName(key), attributes, children: children.flatMap(convert), source }];
  };

  const [root] = parseTags(tags, text).flatMap(convert);
  if (!root) throw new NiftyError('The file holds no XML tags.', text.placeAt(0));
  for (const offset of strayText) onStrayText?.(text.placeAt(offset));
  return root;
}

function localName(name: string): string {
  return name.slice(name.lastIndexOf(':') + 1);
}
