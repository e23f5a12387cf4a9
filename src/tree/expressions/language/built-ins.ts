import { intlLocale } from '../../../assets/pseudo-locale.js';
import { clamp } from '../../../base/values/geometry.js';
import { MarkedText } from '../../../base/values/plain-text.js';
import type { BuiltIn, Expression } from '../Expression.js';

const MOST_DECIMALS = 20;
const formats = new Map<string, Intl.NumberFormat>();

/** Nothing, for a value that is not there yet. */
export function formatNumber(
  value: unknown,
  { world }: Expression,
  style: 'decimal' | 'percent',
  decimals?: unknown,
): string {
  if (value === undefined || value === null) return '';
  const { locale } = world.surroundings.display;
  const digits = decimals === undefined ? undefined : clamp(Math.trunc(Number(decimals)) || 0, 0, MOST_DECIMALS);
  const key = `${locale} ${style} ${digits}`;
  const options = { style, minimumFractionDigits: digits, maximumFractionDigits: digits };
  const format = formats.get(key) ?? new Intl.NumberFormat(intlLocale(locale), options);
  formats.set(key, format);
  const text = format.format(typeof value === 'bigint' ? value : Number(value));
  // What rounds to nothing has no sign.
  return text === format.format(-0) ? format.format(0) : text;
}

/** `1:05`, or `1:01:05`. A countdown that overshoots stays at `0:00`. */
function clock(seconds: unknown): string {
  if (!Number.isFinite(Number(seconds ?? Number.NaN))) return '';
  const whole = Math.max(0, Math.floor(Number(seconds)));
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const padded = (part: number): string => String(part).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${padded(minutes)}` : minutes}:${padded(whole % 60)}`;
}

const BUILT_INS = new Map<string, BuiltIn>([
  ['number', ([value, decimals], expression) => formatNumber(value, expression, 'decimal', decimals)],
  ['percent', ([value, decimals], expression) => formatNumber(value, expression, 'percent', decimals)],
  ['clock', ([seconds]) => clock(seconds)],
  ['min', (values) => Math.min(...values.map(Number))],
  ['max', (values) => Math.max(...values.map(Number))],
  ['round', ([value]) => Math.round(Number(value))],
  ['floor', ([value]) => Math.floor(Number(value))],
  ['clamp', ([value, low, high]) => clamp(Number(value), Number(low), Number(high))],
  ['rich', ([text]) => MarkedText.of(String(text ?? ''))],
]);

export const BUILT_IN_NAMES = ['t', ...BUILT_INS.keys()];

/** `t` comes with the formatter for messages, which is a further download. */
export function builtInFor(name: string, { world, site }: Expression): BuiltIn | undefined {
  return name === 't' ? world.surroundings.builtIn(name, site) : BUILT_INS.get(name);
}
