import { existsSync, readFileSync } from 'node:fs';
import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { decodeSource } from '../../markup/xml/decode-text.js';
import type { Aliases } from '../testing/aliased-images.js';

/** The object in the file that an option names. Throws, with the place where JSON gives one, if there is none. */
function readObject(option: string, file: string | undefined, example: string): object | undefined {
  if (file === undefined) return undefined;
  if (!existsSync(file)) throw new Error(`${option}: there is no file "${file}".`);
  const source = decodeSource(file, readFileSync(file));
  let data: unknown;
  try {
    data = JSON.parse(source.text);
  } catch (cause) {
    const [, reason = '', offset] = /^(.*?)(?: in JSON)?(?: at position (\d+).*)?$/s.exec(messageOf(cause)) ?? [];
    const message = `The data is not JSON: ${reason.replace(/\s+/g, ' ')}.`;
    throw offset ? new NiftyError(message, source.placeAt(Number(offset))) : new Error(`${file}: ${message}`);
  }
  if (typeof data === 'object' && data !== null && !Array.isArray(data)) return data;
  throw new NiftyError(`The data must be an object, such as ${example}.`, source.placeAt(0));
}

export function readData(file: string | undefined): object | undefined {
  return readObject('--data', file, '{ "gold": 12 }');
}

export function readAliases(file: string | undefined): Aliases | undefined {
  const example = '{ "hero": "art/hero.png" }';
  const aliases = readObject('--aliases', file, example);
  const [odd] = Object.entries(aliases ?? {}).find(([, value]) => typeof value !== 'string') ?? [];
  if (odd === undefined) return aliases as Aliases | undefined;
  throw new Error(`${file}: "${odd}" must name one file, as in ${example}.`);
}
