import type { Pose } from '../../simulation/Entity.js';
import { FULL_TURN, polar, type Vector } from '../../simulation/geometry.js';

/** A kind of neon tube. Lengths are in arena units. */
export interface Ink {
  /** Linear light. Well above 1, it burns toward white. */
  readonly color: readonly [red: number, green: number, blue: number];
  /** Of the sharp core; 0 leaves only the glow. */
  readonly width: number;
  /** How far the glow reaches before the bloom spreads it further. */
  readonly halo: number;
  /** The brightness of the glow, relative to the core's. */
  readonly glow: number;
  /** How much the core hides what lies behind it, from 0 to 1. */
  readonly shade?: number;
}

/** Draws shapes out of the one thing that the renderer knows: a line with round ends. */
export abstract class Pen {
  abstract line(x1: number, y1: number, x2: number, y2: number, ink: Ink, brightness?: number): void;

  join(from: Vector, to: Vector, ink: Ink, brightness = 1): void {
    this.line(from.x, from.y, to.x, to.y, ink, brightness);
  }

  dot(point: Vector, ink: Ink, brightness = 1): void {
    this.join(point, point, ink, brightness);
  }

  /** An open path, given around the origin and placed at `pose`. */
  path(points: readonly Vector[], pose: Pose, scale: number, ink: Ink, brightness = 1): void {
    const cos = Math.cos(pose.angle) * scale;
    const sin = Math.sin(pose.angle) * scale;
    let last: Vector | undefined;
    for (const { x, y } of points) {
      const placed = { x: pose.x + x * cos - y * sin, y: pose.y + x * sin + y * cos };
      if (last) this.join(last, placed, ink, brightness);
      last = placed;
    }
  }

  polygon(corners: readonly Vector[], pose: Pose, scale: number, ink: Ink, brightness = 1): void {
    this.path([...corners, ...corners.slice(0, 1)], pose, scale, ink, brightness);
  }

  /** Starts at the pose's angle and runs clockwise through `sweep`. */
  arc(pose: Pose, radius: number, sweep: number, ink: Ink, brightness = 1): void {
    const sides = Math.ceil(sweep * Math.sqrt(radius) * 0.6);
    let last = polar(pose.angle, radius, pose);
    for (let side = 1; side <= sides; side++) {
      const next = polar(pose.angle + (sweep * side) / sides, radius, pose);
      this.join(last, next, ink, brightness);
      last = next;
    }
  }

  circle({ x, y }: Vector, radius: number, ink: Ink, brightness = 1): void {
    this.arc({ x, y, angle: 0 }, radius, FULL_TURN, ink, brightness);
  }
}
