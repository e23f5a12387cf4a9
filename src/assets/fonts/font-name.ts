const LARGEST_FONT = 1024;

/** What follows the `#` in a font's name, by keys in lower case. Throws for what is none of the options. */
export function fontOptions(name: string): Record<string, string | undefined> {
  const options = (name.split('#')[1] ?? '').split(/[&,;]/).filter((text) => text.trim());
  return Object.fromEntries(
    options.map((option) => {
      const [, key = '', value = ''] = /^\s*(\w+)\s*=\s*(.*?)(?:px)?\s*$/.exec(option) ?? [];
      const isSize =
        /^(size|lineHeight)$/i.test(key) && /^[\d.]+$/.test(value) && +value >= 1 && +value <= LARGEST_FONT;
      if (isSize || /^(bold|italic|boldItalic)$/i.test(key)) return [key.toLowerCase(), value];
      throw new Error(
        `"${option}" in the font "${name}" is not size=N or lineHeight=N, with N from 1 to ${LARGEST_FONT}, nor bold=, italic= or boldItalic= with a file.`,
      );
    }),
  );
}

export const VECTOR_FILE = /\.(woff2?|[ot]tf)\s*$/i;

/** The font and its fallbacks. A comma within a filename, with no space after it, divides nothing. */
export function fontEntries(name: string): string[] {
  return (name.split('#')[0] as string).split(/,\s+|(?<=\.(?:woff2?|[ot]tf|fnt)|['"]),/i).map((entry) => entry.trim());
}
