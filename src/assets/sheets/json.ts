import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import type { Rect } from '../../base/values/geometry.js';

export type Fields = Readonly<Record<string, unknown>>;

export function parseJson(text: string): Fields {
  try {
    return fieldsOf(JSON.parse(text));
  } catch (cause) {
    const [, position] = /position (\d+)/.exec(messageOf(cause)) ?? [];
    const line = position && ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new Error(`its JSON is damaged${line ?? ''} (${messageOf(cause)}).`);
  }
}

/** These take whatever a file may hold, and give nothing for a value of another kind. */
export function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

/** Of `{ x, y, w, h }`, in pixels of a sheet with some scale. A size alone has no `x` and `y`. */
export function rectOf(value: unknown, scale = 1): Rect | undefined {
  const { x = 0, y = 0, w, h } = fieldsOf(value);
  if (typeof x !== 'number' || typeof y !== 'number' || typeof w !== 'number' || typeof h !== 'number')
    return undefined;
  const rect = { x: x / scale, y: y / scale, width: w / scale, height: h / scale };
  return w >= 0 && h >= 0 && Object.values(rect).every(Number.isFinite) ? rect : undefined;
}
