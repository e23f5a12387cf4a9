import { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import type { XmlTag } from '../definitions.js';
import { readXmlBytes } from '../xml/read-xml.js';
import { attributePlaces, END, FIELD, PACKED_MARK, RECORD } from './unpack.js';

/**
 * An XML file in the form that a game reads without a parser. Undefined if the reader has anything to say of the file:
 * it then stays as it is, so that the running game reports the same.
 */
export function pack(bytes: Uint8Array): string | undefined {
  const root = bytes.length <= LIMITS.textFileBytes ? readFlawless(bytes) : undefined;
  if (!root || holdsSeparator(root)) return undefined;
  let lastLine = 0;
  const recordsOf = (tag: XmlTag, depth: number): string[] => {
    const { line, column } = tag.source;
    const record = [`${line - lastLine} ${column} ${depth} ${tag.name}`, ...fieldsOf(tag)].join(FIELD);
    lastLine = line;
    return [record, ...tag.children.flatMap((child) => recordsOf(child, depth + 1))];
  };
  const packed = [PACKED_MARK, ...recordsOf(root, 0), END].join(RECORD);
  return new TextEncoder().encode(packed).length <= LIMITS.textFileBytes ? packed : undefined;
}

function readFlawless(bytes: Uint8Array): XmlTag | undefined {
  let isFlawless = true;
  const diagnostics = new Diagnostics(() => {
    isFlawless = false;
  });
  const root = diagnostics.guard('Reading', undefined, () => readXmlBytes('', bytes, diagnostics));
  return isFlawless ? root : undefined;
}

function holdsSeparator({ attributes, children }: XmlTag): boolean {
  const text = Object.entries(attributes).join();
  return text.includes(RECORD) || text.includes(FIELD) || children.some(holdsSeparator);
}

function fieldsOf(tag: XmlTag): string[] {
  const fields: string[] = [];
  attributePlaces(tag, (name, expected) => {
    const { file, line, column } = tag.source.attribute(name);
    const moved = line !== expected.line || column !== expected.column ? ` ${line - tag.source.line} ${column}` : '';
    fields.push(`${name}${moved}=${tag.attributes[name]}`);
    return { file, line, column };
  });
  return fields;
}
