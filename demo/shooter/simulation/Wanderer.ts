import { centreOf } from './arena.js';
import { Enemy } from './Enemy.js';
import { bearing, mix, polar } from './geometry.js';
import type { World } from './World.js';

const SLOWEST = 100;
const FASTEST = 190;
const GRIP = 0.05;
const WAVER = 0.14;

/** Drifts about with no interest in the ship. Its angle is its course. */
export class Wanderer extends Enemy {
  readonly kind = 'wanderer';
  readonly points = 25;

  protected navigate(world: World): void {
    this.angle += world.random.spread(WAVER);
    this.steer(polar(this.angle, mix(SLOWEST, FASTEST, world.difficulty)), GRIP);
  }

  protected override onWall(world: World): void {
    this.angle = bearing(this, centreOf(world.arena)) + world.random.spread(Math.PI / 4);
  }
}
