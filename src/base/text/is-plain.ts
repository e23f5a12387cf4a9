const BACKSLASH = 0x5c;

/**
 * Whether a text is one line of Latin letters, digits and signs, with no codes or marks. Most are, and for the short
 * ones that change in every frame a loop is quicker than the patterns that it spares.
 */
export function isPlain(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x20 || code > 0x2ff || code === BACKSLASH) return false;
  }
  return true;
}
