import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { SourceText } from '../../base/diagnostics/SourceText.js';
import type { FontRecord } from './font-records.js';

// The text and XML forms differ only in punctuation: `char id=65 x=1` and `<char id="65" x="1"/>`.
const KINDS = 'info|common|distanceField|page|char|kerning';
const TEXT_RECORD = new RegExp(`^[ \\t]*(${KINDS})[ \\t](.*)`, 'gim');
const XML_RECORD = new RegExp(`<!--[^]*?(?:-->|$)|<(?:[\\w.-]+:)?(${KINDS})\\s((?:"[^"]*"|'[^']*'|[^<>"'])*)`, 'gi');
const FIELD = /\b(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g;

/** The records of a BMFont in text, XML or JSON form. */
export function* writtenRecords(source: SourceText): Generator<FontRecord> {
  if (/^\s*\{/.test(source.text)) return yield* jsonRecords(source);
  for (const record of source.text.matchAll(/^\s*</.test(source.text) ? XML_RECORD : TEXT_RECORD)) {
    const fields = new Map<string, string>();
    for (const [, name = '', double, single, bare] of record[2]?.matchAll(FIELD) ?? []) {
      if (!fields.has(name.toLowerCase())) fields.set(name.toLowerCase(), double ?? single ?? bare ?? '');
    }
    yield { kind: record[1]?.toLowerCase() ?? '', fields, place: () => source.placeAt(record.index) };
  }
}

function* jsonRecords(source: SourceText): Generator<FontRecord> {
  let json: Record<string, unknown>;
  try {
    json = JSON.parse(source.text);
  } catch (cause) {
    const offset = Number(/at position (\d+)/.exec(messageOf(cause))?.[1] ?? 0);
    throw new NiftyError(`This font is not JSON: ${messageOf(cause).split('\n')[0]}`, source.placeAt(offset));
  }
  const listed = (key: string): unknown[] => [json[key] ?? []].flat();
  const pages = listed('pages').map((page, id) => (typeof page === 'string' ? { id, file: page } : page));
  const lists = {
    info: listed('info'),
    common: listed('common'),
    distancefield: listed('distanceField'),
    page: pages,
    char: listed('chars'),
    kerning: listed('kernings'),
  };
  for (const [kind, list] of Object.entries(lists)) {
    for (const entry of list) {
      const fields = Object.entries(entry ?? {}).map(
        ([name, value]) => [name.toLowerCase(), typeof value === 'object' ? JSON.stringify(value) : value] as const,
      );
      yield {
        kind,
        fields: new Map(fields),
        place: () => source.placeAt(Math.max(0, source.text.indexOf(`"${kind}`))),
      };
    }
  }
}
