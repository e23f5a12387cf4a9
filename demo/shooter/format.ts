const formats = new Map<string, Intl.NumberFormat>();

/** With the locale's separators. Bindings call this in every frame, and `toLocaleString` would be slow. */
export function formatNumber(value: number, locale: string): string {
  const format = formats.get(locale) ?? new Intl.NumberFormat(locale);
  formats.set(locale, format);
  return format.format(value);
}

/** As `m:ss`. */
export function formatTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}
