import type { Vector } from './geometry.js';

export type EnemyKind = 'seeker' | 'wanderer';
export type HostileKind = EnemyKind | 'blackHole';

/** A place in the arena, and the direction in which something was travelling there. */
export interface Impact extends Vector {
  angle: number;
}

/** What happens in a world. Positions are in arena units, and points include the multiplier. */
export interface WorldEvents {
  shot: Impact;
  bulletHitWall: Impact;
  spawned: Vector & { kind: HostileKind };
  enemyKilled: Vector & { kind: EnemyKind; points: number };
  /** Gone without credit to the player: swallowed by a black hole, or swept away with a lost ship. */
  vanished: Vector & { kind: HostileKind };
  blackHoleHit: Impact;
  blackHoleDestroyed: Vector & { points: number };
  extraLife: { lives: number };
  shipLost: Vector & { lives: number };
  shipRespawned: Vector;
  /** Comes a moment after the last `shipLost`, once the explosion has been seen. */
  gameOver: { score: number };
  /** Ends every step. Whatever must keep in lockstep with the world runs on it. */
  stepped: { steps: number };
}
