import { existsSync, readFileSync } from 'node:fs';
import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { decodeSource } from '../../markup/xml/decode-text.js';

/** The object in the file that `--data` names. Throws, with the place where JSON gives one, if there is none. */
export function readData(file: string | undefined): object | undefined {
  if (file === undefined) return undefined;
  if (!existsSync(file)) throw new Error(`--data: there is no file "${file}".`);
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
  throw new NiftyError('The data must be an object, such as { "gold": 12 }.', source.placeAt(0));
}
