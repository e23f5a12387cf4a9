import { XMLParser } from 'fast-xml-parser';
import { messageOf, type Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { SourceText } from '../../base/diagnostics/SourceText.js';
import { dictionary, type Source, type XmlTag } from '../definitions.js';
import { checkSyntax } from './check-syntax.js';
import { Entities } from './Entities.js';
import { Namespaces } from './Namespaces.js';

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
    const pattern = /(?:<[^\s/>]+)?\s*([^\s=>]+)\s*=\s*("[^"]*"|'[^']*')/dy;
    let prefixed: Place | undefined;
    pattern.lastIndex = this.offset;
    for (let found = pattern.exec(this.text.text); found; found = pattern.exec(this.text.text)) {
      if (found[1] === name) return this.placeOf(found);
      if (found[1]?.endsWith(`:${name}`)) prefixed = this.placeOf(found);
    }
    return prefixed ?? this;
  }

  private placeOf({ indices, 2: quoted = '' }: RegExpExecArray): Place {
    const [name = this.offset, value = this.offset] = [indices?.[1]?.[0], indices?.[2]?.[0]];
    const within = (offset: number): Place => {
      // An entity is one character of the value, and several of the file.
      const before =
        quoted
          .slice(1)
          .match(/&[^;]*;|[^&]/g)
          ?.slice(0, offset) ?? [];
      return this.text.placeAt(value + 1 + before.join('').length);
    };
    return { ...this.text.placeAt(name), within };
  }
}

type ParsedTag = Record<string | symbol, unknown>;

const ATTRIBUTES_KEY = ':@';
/** Keeps the parser from refusing or renaming attributes such as `constructor`. */
const ATTRIBUTE_PREFIX = '@';
const SCHEMA_LOCATION = /schemaLocation$/i;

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

function namespacesAt(name: string, written: Record<string, string>, outer: Namespaces | undefined): Namespaces {
  const attributes = Object.entries(written).map(([key, raw]) => [key.slice(ATTRIBUTE_PREFIX.length), raw] as const);
  return outer?.within(attributes) ?? Namespaces.ofRoot(name, attributes);
}

/** The root tag of a file. Throws a `NiftyError` for XML that is not well formed. */
export function parseXml(text: SourceText, onStrayText?: (place: Place) => void): XmlTag {
  const { tags, doctype, strayText } = checkSyntax(text);
  const entities = new Entities(doctype);
  const declaresNamespaces = tags.includes('xmlns');
  const metaData = XMLParser.getMetaDataSymbol() as symbol;

  const convertAll = (siblings: readonly ParsedTag[], outer?: Namespaces): XmlTag[] => {
    const converted: XmlTag[] = [];
    for (const parsed of siblings)
      for (const key in parsed) if (Array.isArray(parsed[key])) converted.push(convert(key, parsed, outer));
    return converted;
  };

  const convert = (key: string, parsed: ParsedTag, outer?: Namespaces): XmlTag => {
    const source = new TagSource(text, (parsed[metaData] as { startIndex: number }).startIndex);
    const written = (parsed[ATTRIBUTES_KEY] ?? {}) as Record<string, string>;
    const namespaces = outer && !declaresNamespaces ? outer : namespacesAt(key, written, outer);
    const attributes = dictionary<string>();
    for (const prefixed in written) {
      const qualified = prefixed.slice(ATTRIBUTE_PREFIX.length);
      const name = namespaces.ownName(qualified);
      if (name && !SCHEMA_LOCATION.test(name))
        attributes[name] = entities.decode(written[prefixed] as string, () => source.attribute(qualified));
    }
    // A foreign tag keeps its prefix, and so is reported as unknown.
    const name = namespaces.ownName(key) ?? key;
    return { name, attributes, children: convertAll(parsed[key] as ParsedTag[], namespaces), source };
  };

  const [root] = convertAll(parseTags(tags, text));
  if (!root) throw new NiftyError('The file holds no XML tags.', text.placeAt(0));
  for (const offset of strayText) onStrayText?.(text.placeAt(offset));
  return root;
}
