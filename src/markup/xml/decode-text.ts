import { diagnosticAt } from '../../base/diagnostics/Diagnostics.js';
import { SourceText } from '../../base/diagnostics/SourceText.js';

function detectUtf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** The characters for the bytes 0x80 to 0x9f. Some Node versions decode this code page as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What another code page, or UTF-8 with a stray byte, turns into. Western text has no such runs. */
const MISREAD = /([\x80-\uffff])(?!\1)[\x80-\uffff]{3}|Ã[\x80-\uffff]|â€/;

function decodeLegacy(bytes: Uint8Array, onMisread?: () => void): string {
  const head = new TextDecoder().decode(bytes.subarray(0, 400));
  const declared = /<\?xml[^>]*encoding\s*=\s*["']\s*([\w.:-]+)/i.exec(head)?.[1];
  const decoder = new TextDecoder(declared && !/^utf/i.test(declared) ? declared : 'windows-1252');
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  const western = text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
  if (MISREAD.test(western)) onMisread?.();
  return western;
}

/**
 * Text from a file as editors save it. Bytes outrank a declaration, which goes stale when a file is saved anew:
 * UTF-16 shows in its first two bytes, and text in a legacy code page is next to never valid UTF-8.
 * Throws for a declared encoding that the platform does not know.
 */
export function decodeText(bytes: Uint8Array, onMisread?: () => void): string {
  const utf16 = detectUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes[0] === 0xef && bytes[1] === 0xbb ? bytes.subarray(3) : bytes, onMisread);
  }
}

/** The text of a file, with a warning at the first byte that is not UTF-8 if the guess at its encoding looks wrong. */
export function decodeSource(file: string, bytes: Uint8Array): SourceText {
  let doubt: SourceText['doubt'];
  const text = decodeText(bytes, () => {
    const lossy = new SourceText(file, new TextDecoder().decode(bytes));
    const message = 'This is not UTF-8, and the file looks garbled when read as Windows-1252. Save it as UTF-8.';
    doubt = diagnosticAt('warning', message, lossy.placeAt(lossy.text.indexOf('\uFFFD')));
  });
  return new SourceText(file, text, doubt);
}
