import type { Rect } from './geometry.js';

/** Which part of an image is drawn, and how it fills its box. */
export interface ImageMode {
  readonly fit: 'stretch' | 'direct' | 'repeat' | 'nine-slice';
  /** A fixed part of the image. */
  readonly area?: Rect;
  /** A cell of a sprite sheet, counted row by row. */
  readonly cell?: { readonly width: number; readonly height: number; readonly index: number };
  /** Three rows of left, middle, right and height. */
  readonly slices?: readonly number[];
}

export const NORMAL: ImageMode = { fit: 'stretch' };

const NUMBERS_FOR = { area: 4, cell: 3, whole: 0 };
const SLICE_NUMBERS = 12;

const MODES = new Map<string, [keyof typeof NUMBERS_FOR, ImageMode['fit']]>([
  ['normal', ['whole', 'stretch']],
  ['resize', ['whole', 'nine-slice']],
  ['subimage', ['area', 'stretch']],
  ['subimagedirect', ['area', 'direct']],
  ['subimage-resize', ['area', 'nine-slice']],
  ['repeat', ['area', 'repeat']],
  ['sprite', ['cell', 'stretch']],
  ['sprite-resize', ['cell', 'nine-slice']],
]);

const STRATEGIES = new Map<string, ImageMode['fit']>([
  ['resize', 'stretch'],
  ['direct', 'direct'],
  ['repeat', 'repeat'],
]);

export function parseImageMode(text: string): ImageMode | undefined {
  const [name = '', list, ...rest] = text.split(':');
  const mode = MODES.get(name.trim().toLowerCase() || 'normal');
  if (!mode || rest.length > 0) return undefined;
  const [part, fit] = mode;
  const numbers = list?.split(',').map((item) => (/^\s*\d{1,6}\s*$/.test(item) ? Number(item) : -1)) ?? [];
  const sliced = fit === 'nine-slice';
  if (numbers.length !== NUMBERS_FOR[part] + (sliced ? SLICE_NUMBERS : 0) || numbers.includes(-1)) return undefined;
  const slices = sliced ? numbers.slice(-SLICE_NUMBERS) : undefined;
  const [a = 0, b = 0, c = 0, d = 0] = numbers;
  if (part === 'area') return c && d ? { fit, slices, area: { x: a, y: b, width: c, height: d } } : undefined;
  if (part === 'cell') return a && b ? { fit, slices, cell: { width: a, height: b, index: c } } : undefined;
  return { fit, slices };
}

/** A mode from its two halves, as `imageArea` and `renderStrategy` spell them. Either may be left out. */
export function joinImageMode(area: ImageMode = NORMAL, strategy: ImageMode = area): ImageMode {
  return { ...area, fit: strategy.fit, slices: strategy.slices };
}

export function parseImageArea(text: string): ImageMode | undefined {
  if (text.trim().toLowerCase() === 'fullimage') return NORMAL;
  return /^\s*(subImage|sprite)\s*:/i.test(text) ? parseImageMode(text) : undefined;
}

export function parseRenderStrategy(text: string): ImageMode | undefined {
  const [, slices] = /^\s*nine-part\s*:(.*)/is.exec(text) ?? [];
  if (slices) return parseImageMode(`resize:${slices}`);
  const fit = STRATEGIES.get(text.trim().toLowerCase());
  return fit && { fit };
}

/** The part that a mode selects from an image of the given size. */
export function sourceArea({ area, cell }: ImageMode, width: number, height: number): Rect {
  if (!cell) return area ?? { x: 0, y: 0, width, height };
  const columns = Math.max(1, Math.floor(width / cell.width));
  const x = (cell.index % columns) * cell.width;
  return { x, y: Math.floor(cell.index / columns) * cell.height, width: cell.width, height: cell.height };
}
