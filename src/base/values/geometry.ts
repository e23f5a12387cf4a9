export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect extends Point {
  readonly width: number;
  readonly height: number;
}

/** The left and top edges are inside, the right and bottom ones are not. */
export function contains(rect: Rect, x: number, y: number): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

/** Shrinks a rectangle on every side; a negative amount grows it. */
export function inset({ x, y, width, height }: Rect, amount: number): Rect {
  return { x: x + amount, y: y + amount, width: width - 2 * amount, height: height - 2 * amount };
}

export function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(high, value));
}

/** A whole number from 0 to `last`, whatever game code has passed as an index. */
export function clampIndex(index: number, last: number): number {
  return clamp(Math.trunc(index) || 0, 0, last);
}

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** The left edge of a span after it has been reflected within another. */
export function reflected(x: number, width: number, around: Pick<Rect, 'x' | 'width'>): number {
  return 2 * around.x + around.width - x - width;
}

export function isSameRect(a: Rect | undefined, b: Rect | undefined): boolean {
  return a === b || (a?.x === b?.x && a?.y === b?.y && a?.width === b?.width && a?.height === b?.height);
}
