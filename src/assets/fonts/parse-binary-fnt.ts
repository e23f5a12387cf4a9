import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { FontRecord } from './font-records.js';

const VERSION = 3;
const [INFO, COMMON, PAGES, CHARS, KERNINGS] = [1, 2, 3, 4, 5];
const [CHAR_BYTES, KERNING_BYTES, COMMON_BYTES] = [20, 10, 11];

export function isBinaryFont(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF';
}

/** The records of a BMFont in binary form: blocks of a type, a length and little-endian fields. */
export function* binaryRecords(bytes: Uint8Array, place: Place): Generator<FontRecord> {
  if (bytes[3] !== VERSION)
    throw new NiftyError(`This binary font has version ${bytes[3]}. Save it as version ${VERSION}.`, place);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const record = (kind: string, fields: object): FontRecord => ({
    kind,
    fields: new Map(Object.entries(fields)),
    place: () => place,
  });
  const [word, signed, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getInt16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  for (let head = 4; head < bytes.length; ) {
    const [type, start] = [bytes[head], head + 5];
    const end = start <= bytes.length ? start + long(head + 1) : start;
    if (end > bytes.length) throw new NiftyError(`This binary font is cut short, in the block at byte ${head}.`, place);
    if (type === INFO && start + 2 <= end) yield record('info', { size: signed(start) });
    if (type === COMMON && start + COMMON_BYTES <= end)
      // The specification counts bits from the highest, and some tools from the lowest.
      yield record('common', {
        lineheight: word(start),
        base: word(start + 2),
        packed: Number(((bytes[start + 10] as number) & 0x81) > 0),
      });
    if (type === PAGES) {
      const files = new TextDecoder().decode(bytes.subarray(start, end)).split('\0').filter(Boolean);
      yield* files.map((file, id) => record('page', { id, file }));
    }
    for (let at = start; type === CHARS && at + CHAR_BYTES <= end; at += CHAR_BYTES) {
      const area = { x: word(at + 4), y: word(at + 6), width: word(at + 8), height: word(at + 10) };
      const offsets = { xoffset: signed(at + 12), yoffset: signed(at + 14), xadvance: signed(at + 16) };
      yield record('char', { id: long(at), ...area, ...offsets, page: bytes[at + 18] });
    }
    for (let at = start; type === KERNINGS && at + KERNING_BYTES <= end; at += KERNING_BYTES)
      yield record('kerning', { first: long(at), second: long(at + 4), amount: signed(at + 8) });
    head = end;
  }
}
