import { clamp, distance, mix, mixAngles, type Size, type Vector } from './geometry.js';
import { STEP_SECONDS } from './time.js';

export interface Pose extends Vector {
  angle: number;
}

/** A moving circle that remembers its last pose, so that it can be drawn between two steps. */
export class Entity implements Pose {
  x: number;
  y: number;
  angle: number;
  readonly previous: Pose;
  /** In arena units per second. */
  readonly velocity: Vector = { x: 0, y: 0 };
  /** In seconds. */
  age = 0;
  alive = true;

  constructor(
    { x, y }: Vector,
    readonly radius: number,
    angle = 0,
  ) {
    this.x = x;
    this.y = y;
    this.angle = angle;
    this.previous = { x, y, angle };
  }

  /** The pose at `blend` between the previous step (0) and the current one (1). */
  poseAt(blend: number): Pose {
    return {
      x: mix(this.previous.x, this.x, blend),
      y: mix(this.previous.y, this.y, blend),
      angle: mixAngles(this.previous.angle, this.angle, blend),
    };
  }

  beginStep(): void {
    this.previous.x = this.x;
    this.previous.y = this.y;
    this.previous.angle = this.angle;
    this.age += STEP_SECONDS;
  }

  /** Applies an acceleration, in units per second squared, for one step. */
  accelerate(angle: number, acceleration: number): void {
    this.velocity.x += Math.cos(angle) * acceleration * STEP_SECONDS;
    this.velocity.y += Math.sin(angle) * acceleration * STEP_SECONDS;
  }

  /** Closes the share `grip` of the gap to a wanted velocity. */
  steer(wanted: Vector, grip: number): void {
    this.velocity.x = mix(this.velocity.x, wanted.x, grip);
    this.velocity.y = mix(this.velocity.y, wanted.y, grip);
  }

  move(): void {
    this.x += this.velocity.x * STEP_SECONDS;
    this.y += this.velocity.y * STEP_SECONDS;
  }

  /** Returns whether a wall was in the way. */
  keepInside(arena: Size): boolean {
    const { x, y, radius } = this;
    this.x = clamp(x, radius, arena.width - radius);
    this.y = clamp(y, radius, arena.height - radius);
    return this.x !== x || this.y !== y;
  }

  touches(other: Entity): boolean {
    return distance(this, other) < this.radius + other.radius;
  }
}

/** Drops the dead in place, keeping the order of the rest. */
export function removeDead(entities: { alive: boolean }[]): void {
  let kept = 0;
  for (const entity of entities) {
    if (entity.alive) entities[kept++] = entity;
  }
  entities.length = kept;
}
