import { clamp, type Size, type Vector } from './geometry.js';

const AREA = 1440 * 810;
const LONGEST_ASPECT = 2.4;

/** An arena of the screen's shape. Its area is the same on every screen, so that scores compare. */
export function arenaFor(screenWidth: number, screenHeight: number): Size {
  const aspect = clamp(screenWidth / screenHeight || 1, 1 / LONGEST_ASPECT, LONGEST_ASPECT);
  return { width: Math.round(Math.sqrt(AREA * aspect)), height: Math.round(Math.sqrt(AREA / aspect)) };
}

export function centreOf(arena: Size): Vector {
  return { x: arena.width / 2, y: arena.height / 2 };
}

export function isInside(arena: Size, { x, y }: Vector): boolean {
  return x >= 0 && y >= 0 && x <= arena.width && y <= arena.height;
}
