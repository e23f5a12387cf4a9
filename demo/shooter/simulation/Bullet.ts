import { isInside } from './arena.js';
import { Entity } from './Entity.js';
import { polar, type Vector } from './geometry.js';
import type { World } from './World.js';

export const BULLET_SPEED = 1300;
const RADIUS = 5;

export class Bullet extends Entity {
  constructor(position: Vector, angle: number) {
    super(position, RADIUS, angle);
    this.steer(polar(angle, BULLET_SPEED), 1);
  }

  step(world: World): void {
    this.beginStep();
    this.move();
    this.angle = Math.atan2(this.velocity.y, this.velocity.x);
    if (isInside(world.arena, this)) return;
    this.alive = false;
    this.keepInside(world.arena);
    world.events.emit('bulletHitWall', this.poseAt(1));
  }
}
