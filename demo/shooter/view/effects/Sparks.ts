import { BLACK_HOLE_REACH, type BlackHole } from '../../simulation/BlackHole.js';
import { removeDead } from '../../simulation/Entity.js';
import { lengthOf, type Size, type Vector } from '../../simulation/geometry.js';
import type { Random } from '../../simulation/Random.js';
import { STEP_SECONDS } from '../../simulation/time.js';
import type { World } from '../../simulation/World.js';
import type { Ink, Pen } from '../light/Pen.js';

export interface Burst {
  readonly inks: readonly Ink[];
  /** With a budget of `FULL_BUDGET` sparks; a smaller budget thins every burst. */
  readonly count: number;
  /** Of the fastest spark. */
  readonly speed: number;
  readonly seconds: number;
  /** How far sparks stray to either side of the burst's direction. By default, all the way round. */
  readonly fan?: number;
}

interface Spark extends Vector {
  vx: number;
  vy: number;
  /** Runs from 1 down to 0. */
  life: number;
  alive: boolean;
  readonly decay: number;
  readonly ink: Ink;
}

const FULL_BUDGET = 5000;
const VELOCITY_KEPT = 0.962;
/** A spark is drawn as the path of this much of its flight. */
const STREAK_SECONDS = 0.05;
/** Dimmer than the ships, so that a live enemy can be told from a blast. */
const SPARK_BRIGHTNESS = 0.7;
const BLACK_HOLE_PULL = 3000;
const BLACK_HOLE_SWIRL = 1100;

/** Streaks of light that slow down, bounce off the walls and spiral into black holes. */
export class Sparks {
  budget = FULL_BUDGET;
  private readonly sparks: Spark[] = [];

  constructor(private readonly random: Random) {}

  get count(): number {
    return this.sparks.length;
  }

  burst({ x, y }: Vector, { inks, count, speed, seconds, fan = Math.PI }: Burst, direction = 0): void {
    const { random } = this;
    const wanted = Math.floor(count * (this.budget / FULL_BUDGET) ** 0.5 + random.next());
    for (let made = 0; made < wanted; made++) {
      const ink = inks[Math.floor(random.next() * inks.length)];
      if (!ink) return;
      const angle = direction + random.spread(fan);
      const launch = speed * (1 - 0.9 * random.next() ** 1.2);
      const decay = STEP_SECONDS / (seconds * random.between(0.5, 1));
      this.sparks.push({
        x,
        y,
        vx: Math.cos(angle) * launch,
        vy: Math.sin(angle) * launch,
        life: 1,
        alive: true,
        decay,
        ink,
      });
    }
  }

  step({ arena, blackHoles }: World): void {
    // The oldest sparks make room: they are the dimmest, and a new blast must never go unseen.
    this.sparks.splice(0, this.sparks.length - this.budget);
    for (const spark of this.sparks) {
      for (const hole of blackHoles) orbit(spark, hole);
      bounce(spark, arena);
      spark.vx *= VELOCITY_KEPT;
      spark.vy *= VELOCITY_KEPT;
      spark.x += spark.vx * STEP_SECONDS;
      spark.y += spark.vy * STEP_SECONDS;
      spark.life -= spark.decay;
      if (spark.life <= 0) spark.alive = false;
    }
    removeDead(this.sparks);
  }

  draw(pen: Pen, blend: number): void {
    const rewind = (1 - blend) * STEP_SECONDS;
    for (const { x, y, vx, vy, life, decay, ink } of this.sparks) {
      // A streak never reaches back past the place where its spark was born.
      const tail = Math.min(rewind + STREAK_SECONDS, ((1 - life) / decay) * STEP_SECONDS);
      pen.line(x - vx * rewind, y - vy * rewind, x - vx * tail, y - vy * tail, ink, life * life * SPARK_BRIGHTNESS);
    }
  }
}

function orbit(spark: Spark, hole: BlackHole): void {
  const x = hole.x - spark.x;
  const y = hole.y - spark.y;
  const gap = lengthOf(x, y);
  if (gap > BLACK_HOLE_REACH) return;
  if (gap < hole.radius) {
    spark.alive = false;
    return;
  }
  const strength = (hole.influenceAt(spark) * STEP_SECONDS) / gap;
  spark.vx += (x * BLACK_HOLE_PULL + y * BLACK_HOLE_SWIRL) * strength;
  spark.vy += (y * BLACK_HOLE_PULL - x * BLACK_HOLE_SWIRL) * strength;
}

function bounce(spark: Spark, { width, height }: Size): void {
  if (spark.x < 0) spark.vx = Math.abs(spark.vx);
  if (spark.x > width) spark.vx = -Math.abs(spark.vx);
  if (spark.y < 0) spark.vy = Math.abs(spark.vy);
  if (spark.y > height) spark.vy = -Math.abs(spark.vy);
}
