import type { Entity } from './Entity.js';
import { bearing, distance, type Vector } from './geometry.js';
import { Hostile } from './Hostile.js';
import type { World } from './World.js';

export const BLACK_HOLE_HITS = 16;
export const BLACK_HOLE_REACH = 340;
const RADIUS = 28;
/** Accelerations at the centre. Each is sized against the grip or speed of what it acts on. */
const SHIP_PULL = 5200;
const ENEMY_PULL = 800;
const BULLET_PULL = -4200;

export class BlackHole extends Hostile {
  readonly kind = 'blackHole';
  readonly points = 250;
  hitsLeft = BLACK_HOLE_HITS;

  constructor(position: Vector) {
    super(position, RADIUS);
  }

  /** The share of its full strength felt at a point: 1 at the centre, 0 beyond its reach. */
  influenceAt(point: Vector): number {
    return this.active ? Math.max(0, 1 - distance(this, point) / BLACK_HOLE_REACH) : 0;
  }

  step(world: World): void {
    this.beginStep();
    this.pull(world.ship, SHIP_PULL);
    for (const bullet of world.bullets) this.pull(bullet, BULLET_PULL);
    for (const enemy of world.enemies) {
      if (enemy.active) this.pull(enemy, ENEMY_PULL);
    }
  }

  private pull(entity: Entity, strength: number): void {
    const influence = this.influenceAt(entity);
    if (influence > 0) entity.accelerate(bearing(entity, this), strength * influence);
  }
}
