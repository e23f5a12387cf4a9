const ACCENTED = new Map([...'aceinouyACEINOUY'].map((letter, index) => [letter, 'åçéîñöüýÅÇÉÎÑÖÜÝ'[index] as string]));

/** A brace of a message, what is no text (a colour code, a quoted brace, a `#`), or a run of text. */
const PIECE = /([{}])|(\\#[\da-fA-F]*#|'[{}][^']*'|#)|[^{}#\\']+|./gs;

/** A bundle may also give a file, a font, a colour, a size or a switch. */
const NO_WORDS = /^\s*(\S+\.[a-z][a-z\d]{1,4}(#\S*)?|#[\da-f]+|[\d.]+px|true|false|ltr|rtl|left|right|center)\s*$/;

/** `en-XA` is what Android and Chrome call it. */
export function isPseudoLocale(locale: string): boolean {
  return /^(pseudo|en[-_]XA)$/i.test(locale.trim());
}

/** A locale as `Intl` takes it. One that it would refuse gets English. */
export function intlLocale(locale: string): string {
  try {
    return isPseudoLocale(locale) ? 'en' : (Intl.getCanonicalLocales(locale.trim().replaceAll('_', '-'))[0] ?? 'en');
  } catch {
    return 'en';
  }
}

/** Letters are repeated evenly, so that words grow as they do in a real translation. */
function stretch(text: string): string {
  const extra = Math.ceil([...text].length / 3);
  const letters = text.match(/\p{L}\p{M}*/gu)?.length ?? 0;
  let seen = 0;
  return text.replace(/\p{L}\p{M}*/gu, (letter) => {
    const copies = Math.floor((++seen * extra) / letters) - Math.floor(((seen - 1) * extra) / letters);
    return (ACCENTED.get(letter) ?? letter).repeat(1 + copies);
  });
}

/** A bundle's text with accents, and a third longer. The accents are Latin-1's, which most fonts have. */
export function pseudoText(text: string): string {
  if (NO_WORDS.test(text)) return text;
  // In a message, braces lead in turn into an argument's syntax and into the text of one of its forms.
  let depth = 0;
  return text.replace(PIECE, (piece, brace?: string, kept?: string) => {
    if (brace) depth = Math.max(0, depth + (brace === '{' ? 1 : -1));
    return brace || kept || depth % 2 === 1 ? piece : stretch(piece);
  });
}
