import type { Vector } from '../simulation/geometry.js';

/** The solver is tuned for bodies of 0.1 to 10 metres. */
export const UNITS_PER_METRE = 50;

export function toMetres({ x, y }: Vector): Vector {
  return { x: x / UNITS_PER_METRE, y: y / UNITS_PER_METRE };
}

export function toUnits({ x, y }: Vector): Vector {
  return { x: x * UNITS_PER_METRE, y: y * UNITS_PER_METRE };
}
