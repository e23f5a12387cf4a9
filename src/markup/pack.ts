import { Diagnostics } from '../diagnostics/Diagnostics.js';
import { LIMITS } from '../diagnostics/limits.js';
import { decodeSource } from './decode-text.js';
import { dictionary, type XmlTag } from './definitions.js';
import { readXml } from './read-xml.js';
import { attributePlaces, type Moved, PACKED_MARK, type PackedTag } from './unpack.js';

/**
 * An XML file in the form that a game reads without a parser. Undefined if the reader has anything to say of the file:
 * it then stays as it is, so that the running game reports the same.
 */
export function pack(bytes: Uint8Array): string | undefined {
  const root = bytes.length <= LIMITS.textFileBytes ? readFlawless(bytes) : undefined;
  if (!root) return undefined;
  let lastLine = 0;
  const packTag = (tag: XmlTag): PackedTag => {
    const { line, column } = tag.source;
    const head = [line - lastLine, column, tag.name, tag.attributes] as const;
    lastLine = line;
    const children = tag.children.map(packTag);
    const moved = movedAttributes(tag);
    if (Object.keys(moved).length > 0) return [...head, children, moved];
    return children.length > 0 ? [...head, children] : head;
  };
  const packed = PACKED_MARK + JSON.stringify(packTag(root));
  return new TextEncoder().encode(packed).length <= LIMITS.textFileBytes ? packed : undefined;
}

function readFlawless(bytes: Uint8Array): XmlTag | undefined {
  let isFlawless = true;
  const diagnostics = new Diagnostics(() => {
    isFlawless = false;
  });
  const root = diagnostics.guard('Reading', undefined, () => readXml(decodeSource('', bytes), diagnostics));
  return isFlawless ? root : undefined;
}

function movedAttributes(tag: XmlTag): Moved {
  const moved: Moved = dictionary();
  attributePlaces(tag, (name, expected) => {
    const { file, line, column } = tag.source.attribute(name);
    if (line !== expected.line || column !== expected.column) moved[name] = [line - tag.source.line, column];
    return { file, line, column };
  });
  return moved;
}
