/** `auto` is an unset size. `%w` and `%h` are percentages of the element's own width and height. */
export type Unit = 'auto' | 'px' | '%' | '%w' | '%h' | '*' | 'sum' | 'max';

export interface Size {
  readonly unit: Unit;
  readonly value: number;
}

/** Top, right, bottom, left. */
export type Sides<T> = readonly [T, T, T, T];

export const AUTO: Size = { unit: 'auto', value: 0 };

const SUM: Size = { unit: 'sum', value: 0 };
const MAX: Size = { unit: 'max', value: 0 };
const KEYWORDS = new Map<string, Size>([
  ['', AUTO],
  ['d', AUTO],
  ['default', AUTO],
  ['*', { unit: '*', value: 0 }],
  ['s', SUM],
  ['sum', SUM],
  ['m', MAX],
  ['max', MAX],
]);

/** Beyond this, 32-bit floats no longer hold whole pixels. */
const LARGEST = 2 ** 24;

export function parseSize(text: string): Size | undefined {
  const lower = text.trim().toLowerCase();
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)\s*(px|%[wh]?)?$/.exec(lower);
  if (!match) return KEYWORDS.get(lower);
  const value = Number(match[1]);
  if (Math.abs(value) > LARGEST) return undefined;
  const unit = (match[2] ?? 'px') as Unit;
  return { unit, value: unit === 'px' ? Math.floor(value + 0.5) : value };
}

/** One to four comma-separated values in CSS order. */
export function parseSides<T>(text: string, parse: (part: string) => T | undefined): Sides<T> | undefined {
  const parts = text.split(',').map(parse);
  if (parts.length > 4 || parts.includes(undefined)) return undefined;
  const [top, right = top, bottom = top, left = right] = parts as [T, T?, T?, T?];
  return [top, right, bottom, left];
}

/** Nifty computes percentages in 32-bit floats; doubles land one pixel off on some widths. */
export function percentOf(range: number, percent: number): number {
  return Math.floor(Math.fround(Math.fround(range / 100) * Math.fround(percent)) + 0.5);
}

function isPercent({ unit }: Size): boolean {
  return unit === '%' || unit === '%w' || unit === '%h';
}

export function hasValue(size: Size): boolean {
  return size.unit === 'px' || isPercent(size);
}

/** Whole pixels, with percentages taken of `range`. A size with no value is 0. */
export function toPixels(size: Size, range: number): number {
  return isPercent(size) ? percentOf(range, size.value) : size.value;
}

const commonSizes: Size[] = new Array(2048);

/** Shared objects for everyday sizes keep layout from allocating. */
export function pixels(value: number): Size {
  if (value < 0 || value >= commonSizes.length) return { unit: 'px', value };
  commonSizes[value] ??= { unit: 'px', value };
  return commonSizes[value];
}

export function sameSize(a: Size, b: Size): boolean {
  return a === b || (a.unit === b.unit && a.value === b.value);
}

/** The places in `Sides`. */
export const TOP = 0;
export const RIGHT = 1;
export const BOTTOM = 2;
export const LEFT = 3;

export const NO_SIDES: Sides<number> = [0, 0, 0, 0];

/** Unrounded pixels, as CSS has them. Undefined for a size with no value, and for a percentage of what is not known. */
export function exactPixels(size: Size | undefined, range: number | undefined): number | undefined {
  if (size?.unit === '%') return range === undefined ? undefined : (range * size.value) / 100;
  return size?.unit === 'px' ? size.value : undefined;
}

/** `sum` and `max` fit the content, even where an unset size would fill. */
export function followsContent({ unit }: Size): boolean {
  return unit === 'sum' || unit === 'max';
}
