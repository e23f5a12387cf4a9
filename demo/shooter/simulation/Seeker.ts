import { Enemy } from './Enemy.js';
import { bearing, mix, mixAngles, polar } from './geometry.js';
import type { World } from './World.js';

const SLOWEST = 190;
const FASTEST = 430;
const GRIP = 0.045;
const TURN_RATE = 0.15;

/** Chases the ship, and overshoots when it dodges. */
export class Seeker extends Enemy {
  readonly kind = 'seeker';
  readonly points = 50;

  protected navigate(world: World): void {
    const heading = bearing(this, world.ship);
    this.steer(polar(heading, mix(SLOWEST, FASTEST, world.difficulty)), GRIP);
    this.angle = mixAngles(this.angle, heading, TURN_RATE);
  }
}
