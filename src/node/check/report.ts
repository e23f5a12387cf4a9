import { readFileSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { type Diagnostic, formatDiagnostic } from '../../base/diagnostics/Diagnostics.js';
import { decodeSource } from '../../markup/xml/decode-text.js';

/** Characters of a source line that are shown on either side of the place. */
const CONTEXT = 70;

/** With a path from the working directory, unless the file lies outside it. */
export function withShortPath(diagnostic: Diagnostic): Diagnostic {
  const { file = '' } = diagnostic;
  const short = isAbsolute(file) && relative('', file);
  return short && !short.startsWith('..') ? { ...diagnostic, file: short } : diagnostic;
}

/** Each diagnostic, with its source line and a mark under the column. */
export function formatReport(diagnostics: readonly Diagnostic[]): string {
  const sources = new Map([...new Set(diagnostics.map(({ file }) => file))].map((file) => [file, linesOf(file)]));
  return diagnostics
    .map((diagnostic) => {
      const { file, line = 0, column = 1 } = diagnostic;
      const heading = printable(formatDiagnostic(withShortPath(diagnostic)));
      const text = sources.get(file)?.[line - 1];
      if (!text?.trim()) return heading;
      const start = Math.max(Math.min(text.search(/\S/), column - 1), column - 1 - CONTEXT);
      const shown = printable(text.slice(start, column - 1 + CONTEXT));
      return `${heading}\n    ${shown}\n    ${' '.repeat(column - 1 - start)}^`;
    })
    .join('\n');
}

/** Control characters from a file must not reach the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

/** The lines of a file on disk, or none if it cannot be read. */
export function linesOf(file: string | undefined): string[] {
  try {
    return file && isAbsolute(file) ? decodeSource(file, readFileSync(file)).text.split('\n') : [];
  } catch {
    // The diagnostic says why the file cannot be read.
    return [];
  }
}
