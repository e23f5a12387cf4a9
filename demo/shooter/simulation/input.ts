import type { Vector } from './geometry.js';

/** What the player asks of the ship during one step. */
export interface ShipInput {
  /** A length of 1 is full speed; longer vectors go no faster. */
  readonly move: Vector;
  /** A direction of any length. A zero vector keeps the last aim. */
  readonly aim: Vector;
  readonly firing: boolean;
}

export const NO_INPUT: ShipInput = { move: { x: 0, y: 0 }, aim: { x: 0, y: 0 }, firing: false };
