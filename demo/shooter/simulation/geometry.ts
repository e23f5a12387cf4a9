export interface Vector {
  x: number;
  y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const FULL_TURN = Math.PI * 2;

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.min(Math.max(value, lowest), highest);
}

export function mix(from: number, to: number, amount: number): number {
  return from + (to - from) * amount;
}

/** Turns from one angle toward another by the shorter way round. */
export function mixAngles(from: number, to: number, amount: number): number {
  const turn = to - from;
  return from + (turn - Math.round(turn / FULL_TURN) * FULL_TURN) * amount;
}

export function lengthOf(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

export function distance(from: Vector, to: Vector): number {
  return lengthOf(to.x - from.x, to.y - from.y);
}

export function bearing(from: Vector, to: Vector): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function polar(angle: number, length: number, origin: Vector = { x: 0, y: 0 }): Vector {
  return { x: origin.x + Math.cos(angle) * length, y: origin.y + Math.sin(angle) * length };
}
