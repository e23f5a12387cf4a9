import { BlackHole } from './BlackHole.js';
import { bearing, distance, FULL_TURN, mix, polar, type Vector } from './geometry.js';
import type { Random } from './Random.js';
import { Seeker } from './Seeker.js';
import { STEP_SECONDS } from './time.js';
import { Wanderer } from './Wanderer.js';
import type { World } from './World.js';

const MOST_ENEMIES = 120;
const MOST_BLACK_HOLES = 3;
const SAFE_DISTANCE = 300;
const PLACEMENT_TRIES = 12;
const SWARM_RADIUS = 70;

/** One source of trouble. Its pause shrinks from `easy` to `hard` seconds as the difficulty rises. */
interface Schedule {
  secondsLeft: number;
  readonly easy: number;
  readonly hard: number;
  readonly spawn: () => void;
}

/** Decides what arrives, when and where. */
export class Spawner {
  private readonly schedules: readonly Schedule[] = [
    { secondsLeft: 0.2, easy: 0.7, hard: 0.35, spawn: () => this.spawnWanderer() },
    { secondsLeft: 1.5, easy: 1.1, hard: 0.25, spawn: () => this.spawnSeeker(this.openSpot(40)) },
    { secondsLeft: 5, easy: 8, hard: 3.5, spawn: () => this.spawnSwarm() },
    { secondsLeft: 7, easy: 13, hard: 6, spawn: () => this.spawnBlackHole() },
  ];

  constructor(private readonly world: World) {}

  step(): void {
    const { enemies, difficulty, random } = this.world;
    if (enemies.length >= MOST_ENEMIES) return;
    for (const schedule of this.schedules) {
      schedule.secondsLeft -= STEP_SECONDS;
      if (schedule.secondsLeft > 0) continue;
      schedule.secondsLeft = mix(schedule.easy, schedule.hard, difficulty) * random.between(0.7, 1.3);
      schedule.spawn();
    }
  }

  private spawnWanderer(): void {
    this.world.add(new Wanderer(this.openSpot(40), this.world.random.angle()));
  }

  private spawnSeeker(position: Vector): void {
    this.world.add(new Seeker(position, bearing(position, this.world.ship)));
  }

  private spawnSwarm(): void {
    const centre = this.openSpot(SWARM_RADIUS + 30);
    const size = Math.round(mix(6, 14, this.world.difficulty));
    for (let index = 0; index < size; index++) {
      this.spawnSeeker(polar((index / size) * FULL_TURN, SWARM_RADIUS, centre));
    }
  }

  private spawnBlackHole(): void {
    if (this.world.blackHoles.length < MOST_BLACK_HOLES) this.world.add(new BlackHole(this.openSpot(130)));
  }

  private openSpot(wallMargin: number): Vector {
    return findOpenSpot(this.world, this.world.random, wallMargin);
  }
}

/** A random place clear of the ship and of black holes or, failing that, the clearest one tried. */
export function findOpenSpot({ arena, ship, blackHoles }: World, random: Random, wallMargin: number): Vector {
  let best = { x: wallMargin, y: wallMargin };
  let bestClearance = 0;
  for (let tries = 0; tries < PLACEMENT_TRIES && bestClearance < SAFE_DISTANCE; tries++) {
    const spot = {
      x: random.between(wallMargin, arena.width - wallMargin),
      y: random.between(wallMargin, arena.height - wallMargin),
    };
    const clearance = Math.min(...[ship, ...blackHoles].map((other) => distance(spot, other)));
    if (clearance > bestClearance) [best, bestClearance] = [spot, clearance];
  }
  return best;
}
