/** Codes that Java treats as one language. */
const SAME_LANGUAGE = [
  ['he', 'iw'],
  ['id', 'in'],
  ['yi', 'ji'],
  ['nb', 'no'],
];
const SCRIPT_OF_CHINESE: Readonly<Record<string, string>> = {
  TW: 'Hant',
  HK: 'Hant',
  MO: 'Hant',
  CN: 'Hans',
  SG: 'Hans',
};
const COUNTRY_OF_CHINESE: Readonly<Record<string, string>> = { Hant: 'TW', Hans: 'CN' };

/** `a`, `b`, `c` as `a_b_c`, `a_b` and `a`. */
function shortenings(parts: readonly string[]): string[] {
  return parts.flatMap((part, index) => (part ? parts.slice(0, index + 1).join('_') : [])).reverse();
}

/** The endings of a bundle's files for a locale, the strongest first, as Java's `getCandidateLocales` has them. */
export function localeSuffixes(locale: string): string[] {
  // A single letter starts the extensions, such as a calendar.
  const [typed = '', ...rest] = locale
    .replace(/[-_][a-z\d][-_].*/i, '')
    .split(/[-_]/)
    .filter(Boolean);
  const language = typed.toLowerCase();
  const asTyped = rest.map((part) => (part.length === 2 ? part.toUpperCase() : part));
  const variants = [...asTyped];
  const take = (pattern: RegExp): string => (pattern.test(variants[0] ?? '') ? (variants.shift() ?? '') : '');
  let script = take(/^[a-z]{4}$/i).replace(/./g, (letter, at) => (at ? letter.toLowerCase() : letter.toUpperCase()));
  let country = take(/^([A-Z]{2}|\d{3})$/);
  if (language === 'zh') {
    script ||= SCRIPT_OF_CHINESE[country] ?? '';
    country ||= COUNTRY_OF_CHINESE[script] ?? '';
  }
  const tails = [
    ...(script ? shortenings([script, country, ...variants]) : []),
    ...shortenings([country, ...variants]),
    ...shortenings(asTyped),
    '',
  ];
  const relatives = language === 'nn' ? ['no'] : (SAME_LANGUAGE.find((codes) => codes.includes(language)) ?? []);
  const languages = language ? [language, ...relatives] : [];
  return [...new Set(tails.flatMap((tail) => languages.map((code) => `_${code}${tail && `_${tail}`}`))), ''];
}
