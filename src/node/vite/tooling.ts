import { existsSync, readFileSync } from 'node:fs';
import { decodeText } from '../../markup/xml/decode-text.js';
import { type CheckOptions, checkFiles } from '../check/check-files.js';
import { formatReport } from '../check/report.js';
import { generateTypes } from '../generate/generate-types.js';
import { writeOutput } from '../workspace/write-output.js';
import type { RootFiles } from './root-files.js';

function textOf(path: string): string {
  const bytes = readFileSync(path);
  try {
    return decodeText(bytes);
  } catch {
    // Its tags still show whether it is ours, and then the checker reports the unknown encoding with its place.
    return bytes.toString('latin1');
  }
}

/** A root may hold other XML too, such as maps and sprite sheets. */
function markupIn(files: RootFiles): string[] {
  return [...files.values()].filter((path) => /\.xml$/i.test(path) && /<nifty\b/.test(textOf(path)));
}

/** The checker's report, which is empty if it found nothing. */
export async function check(files: RootFiles, options: CheckOptions): Promise<{ report: string; failed: boolean }> {
  const found = await checkFiles(markupIn(files), options);
  return { report: formatReport(found), failed: found.some(({ severity }) => severity === 'error') };
}

/** Leaves a file that is up to date alone, so that nothing that watches it runs again. */
export async function writeTypes(files: RootFiles, roots: readonly string[], path: string): Promise<void> {
  const declarations = await generateTypes(markupIn(files), { roots });
  if (!existsSync(path) || readFileSync(path, 'utf8') !== declarations) await writeOutput(path, declarations);
}
