import { type Diagnostics, messageOf, type Place } from '../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../base/diagnostics/limits.js';
import { NiftyError } from '../base/diagnostics/NiftyError.js';
import type { SourceText } from '../base/diagnostics/SourceText.js';
import { suggest } from '../base/diagnostics/suggest.js';
import type { FileRoot } from '../base/host/Host.js';
import type { XmlTag } from '../markup/definitions.js';
import { PACKED_MARK, unpack } from '../markup/packing/unpack.js';
import { builtInNames, readBuiltIn } from './built-in-files.js';

/** A filename as the roots know it, or undefined if it would leave them. */
export function normalizePath(filename: string): string | undefined {
  const segments: string[] = [];
  for (const segment of filename.trim().split(/[\\/]/)) {
    if (segment === '..') {
      if (segments.pop() === undefined) return undefined;
    } else if (segment && segment !== '.') {
      segments.push(segment);
    }
  }
  const path = segments.join('/');
  return /[:\0]/.test(path) ? undefined : path;
}

/** Why a file of some kind could not be had. */
export function notFound(kind: string, filename: string, others: readonly string[] = []): string {
  if (normalizePath(filename) === undefined)
    return `The ${kind} "${filename}" is refused: it would leave the asset roots.`;
  return `The ${kind} "${filename}" was not found in the asset roots.${suggest(filename, [...others, ...builtInNames()])}`;
}

export function unreadable(file: string, cause: unknown, wantedAt: Place = { file, line: 1, column: 1 }): NiftyError {
  return Object.assign(new NiftyError(`"${file}" cannot be read: ${messageOf(cause)}`, wantedAt), { cause });
}

/** Looks files up in the asset roots in order, then among the built-in ones. */
export class Files {
  private readonly roots: readonly FileRoot[];

  constructor(roots: readonly FileRoot[], builtInsFirst = false) {
    this.roots = builtInsFirst ? [readBuiltIn, ...roots] : [...roots, readBuiltIn];
  }

  /** Undefined for a missing file. Rejects if no root has it and one of them failed. */
  async read(filename: string): Promise<Uint8Array | undefined> {
    const path = normalizePath(filename);
    if (!path) return undefined;
    let failure: unknown;
    for (const root of this.roots) {
      try {
        const bytes = await root(path);
        if (bytes) return bytes;
      } catch (cause) {
        failure ??= cause;
      }
    }
    if (failure !== undefined) throw failure;
    return undefined;
  }

  /** Rejects with a `NiftyError` when the file is there but cannot be read. */
  readText(filename: string, wantedAt?: Place): Promise<SourceText | undefined> {
    return this.decode(filename, wantedAt, async (file, bytes) =>
      (await import('../markup/xml/decode-text.js')).decodeSource(file, bytes),
    );
  }

  /** The root tag of a file. Only one that the build has not packed makes the game download the parser. */
  readMarkup(filename: string, diagnostics: Diagnostics, wantedAt?: Place): Promise<XmlTag | undefined> {
    return this.decode(filename, wantedAt, async (file, bytes) => {
      const text = new TextDecoder().decode(bytes);
      if (text.startsWith(PACKED_MARK)) return unpack(file, text);
      return (await import('../markup/xml/read-xml.js')).readXmlBytes(file, bytes, diagnostics);
    });
  }

  private async decode<T>(
    filename: string,
    wantedAt: Place | undefined,
    decode: (file: string, bytes: Uint8Array) => Promise<T>,
  ): Promise<T | undefined> {
    const file = normalizePath(filename) ?? filename;
    try {
      const bytes = await this.read(filename);
      if (bytes) checkSize(bytes.length, LIMITS.textFileBytes);
      return bytes && (await decode(file, bytes));
    } catch (cause) {
      throw cause instanceof NiftyError ? cause : unreadable(file, cause, wantedAt);
    }
  }
}

export function checkSize(bytes: number, limit: number): void {
  if (bytes > limit) throw new Error(`its size passes the limit of ${limit / 2 ** 20} MB.`);
}
