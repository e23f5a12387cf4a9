import { Bullet } from './Bullet.js';
import { Entity } from './Entity.js';
import { lengthOf, mixAngles, polar, type Vector } from './geometry.js';
import type { ShipInput } from './input.js';
import { STEP_SECONDS } from './time.js';
import type { World } from './World.js';

export const SHIP_SPEED = 800;
const RADIUS = 15;
const GRIP = 0.24;
const TURN_RATE = 0.35;
const FACING_UP = -Math.PI / 2;
/** 83 ms at 60 steps a second. */
const STEPS_BETWEEN_SHOTS = 5;
const BARREL_OFFSET = 8;
const SCATTER = 0.035;
const SHIELD_SECONDS = 2.5;

export class Ship extends Entity {
  aimAngle = FACING_UP;
  /** How hard the engine burns, from 0 to 1. */
  thrust = 0;
  /** Nothing harms a new ship until this runs out. */
  shieldSeconds = SHIELD_SECONDS;
  private reloadSteps = 0;

  constructor(position: Vector) {
    super(position, RADIUS, FACING_UP);
  }

  step(world: World, { move, aim, firing }: ShipInput): void {
    this.beginStep();
    this.shieldSeconds = Math.max(0, this.shieldSeconds - STEP_SECONDS);
    this.fly(move);
    this.keepInside(world.arena);
    if (lengthOf(aim.x, aim.y) > 0) this.aimAngle = Math.atan2(aim.y, aim.x);
    this.reloadSteps = Math.max(0, this.reloadSteps - 1);
    if (firing && this.reloadSteps === 0) this.fire(world);
  }

  private fly(move: Vector): void {
    const push = lengthOf(move.x, move.y);
    const heading = push > 0 ? Math.atan2(move.y, move.x) : this.angle;
    this.thrust = push > 0 ? Math.min(push, 1) : 0;
    this.angle = mixAngles(this.angle, heading, TURN_RATE);
    this.steer(polar(heading, this.thrust * SHIP_SPEED), GRIP);
    this.move();
  }

  private fire(world: World): void {
    this.reloadSteps = STEPS_BETWEEN_SHOTS;
    const angle = this.aimAngle + world.random.spread(SCATTER);
    for (const offset of [-BARREL_OFFSET, BARREL_OFFSET]) {
      world.bullets.push(new Bullet(polar(angle + Math.PI / 2, offset, this), angle));
    }
    world.events.emit('shot', { x: this.x, y: this.y, angle });
  }
}
