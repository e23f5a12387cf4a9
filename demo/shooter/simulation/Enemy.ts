import type { EnemyKind } from './events.js';
import type { Vector } from './geometry.js';
import { Hostile } from './Hostile.js';
import type { World } from './World.js';

export const ENEMY_RADIUS = 18;

/** A hostile that flies by its own will and dies of one hit. */
export abstract class Enemy extends Hostile {
  abstract override readonly kind: EnemyKind;

  constructor(position: Vector, angle = 0) {
    super(position, ENEMY_RADIUS, angle);
  }

  step(world: World): void {
    this.beginStep();
    if (!this.active) return;
    this.navigate(world);
    this.move();
    if (this.keepInside(world.arena)) this.onWall?.(world);
  }

  protected abstract navigate(world: World): void;

  protected onWall?(world: World): void;
}
