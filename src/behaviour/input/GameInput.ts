import type { Point } from '../../base/values/geometry.js';

/** Gets the input that no UI took. */
export interface GameInput {
  /** A key by its DOM code, a mouse button, a gamepad button or a stick direction, from 0 to 1. */
  change(trigger: string, value: number): void;
  isMapped(trigger: string): boolean;
  mouseAt(point: Point): void;
  /** Without a point, the finger has lifted. */
  touch(id: number, point: Point | undefined, isNew: boolean): void;
  releaseAll(): void;
}
