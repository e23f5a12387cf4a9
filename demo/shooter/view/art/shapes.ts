import { FULL_TURN, polar, type Vector } from '../../simulation/geometry.js';

/** Shapes face along the x axis, and are about as large as a circle of radius 1. */
function shape(...corners: [x: number, y: number][]): Vector[] {
  return corners.map(([x, y]) => ({ x, y }));
}

/** Completes the upper half of a shape with its mirror image. */
function mirrored(half: Vector[]): Vector[] {
  const lower = half.filter(({ y }) => y !== 0).map(({ x, y }) => ({ x, y: -y }));
  return [...half, ...lower.reverse()];
}

function regularPolygon(sides: number): Vector[] {
  return Array.from({ length: sides }, (_, corner) => polar((corner / sides) * FULL_TURN, 1));
}

export const SHIP_HULL = mirrored(shape([1.5, 0], [0.1, -0.5], [-0.45, -1.15], [-1.1, -1.25], [-0.6, -0.4], [-0.8, 0]));
export const SHIP_COCKPIT = shape([-0.2, -0.2], [0.55, 0], [-0.2, 0.2]);
export const CHEVRON = shape([-0.6, -1], [0.6, 0], [-0.6, 1]);
export const SEEKER_HULL = mirrored(shape([1.2, 0], [-0.15, -0.85], [-0.95, 0]));
export const TRIANGLE = regularPolygon(3);
export const HEXAGON = regularPolygon(6);
