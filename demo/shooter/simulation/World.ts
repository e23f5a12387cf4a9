import { centreOf } from './arena.js';
import type { BlackHole } from './BlackHole.js';
import type { Bullet } from './Bullet.js';
import { Collisions } from './Collisions.js';
import { Emitter } from './Emitter.js';
import type { Enemy } from './Enemy.js';
import { removeDead } from './Entity.js';
import type { WorldEvents } from './events.js';
import type { Size } from './geometry.js';
import type { ShipInput } from './input.js';
import { Random } from './Random.js';
import { Ship } from './Ship.js';
import { Spawner } from './Spawner.js';
import { STEP_SECONDS } from './time.js';

export interface WorldOptions {
  readonly seed: number;
  readonly arena: Size;
  /** 3 by default. With `Infinity` the game never ends. */
  readonly lives?: number;
  /** Starts at the difficulty that a game reaches after this many seconds. */
  readonly headStart?: number;
  /** With `false`, nothing arrives but what is passed to `add`. */
  readonly spawning?: boolean;
}

export const HIGHEST_MULTIPLIER = 20;
export const MULTIPLIER_SECONDS = 2;
export const FIRST_EXTRA_LIFE = 25_000;
const RESPAWN_SECONDS = 1.6;
const SECONDS_TO_HALF_DIFFICULTY = 90;

/** One game from first ship to last. The same options and inputs always play out the same way. */
export class World {
  score = 0;
  multiplier = 1;
  /** Runs from 1 down to 0, when the multiplier drops by one. Any points refill it. */
  multiplierTimeLeft = 0;
  /** Counts the ship in play. */
  lives: number;
  kills = 0;
  blackHolesDestroyed = 0;
  steps = 0;
  isOver = false;

  ship: Ship;
  readonly bullets: Bullet[] = [];
  readonly enemies: Enemy[] = [];
  readonly blackHoles: BlackHole[] = [];

  readonly seed: number;
  readonly arena: Size;
  readonly events = new Emitter<WorldEvents>();
  /** For the rules alone: drawing from it for anything cosmetic would change the game. */
  readonly random: Random;

  private readonly headStart: number;
  private readonly spawner: Spawner | undefined;
  private readonly collisions: Collisions;
  private streak = 0;
  private nextExtraLife = FIRST_EXTRA_LIFE;
  private respawnSeconds = 0;

  constructor({ seed, arena, lives = 3, headStart = 0, spawning = true }: WorldOptions) {
    this.seed = seed;
    this.arena = arena;
    this.lives = lives;
    this.headStart = headStart;
    this.random = new Random(seed);
    this.ship = new Ship(centreOf(arena));
    this.spawner = spawning ? new Spawner(this) : undefined;
    this.collisions = new Collisions(this);
  }

  get seconds(): number {
    return this.steps * STEP_SECONDS;
  }

  /** Starts at 0 and rises toward 1 for ever. */
  get difficulty(): number {
    const seconds = this.seconds + this.headStart;
    return seconds / (seconds + SECONDS_TO_HALF_DIFFICULTY);
  }

  /** Advances by a sixtieth of a second. */
  step(input: ShipInput): void {
    this.steps++;
    this.decayMultiplier();
    if (this.ship.alive) {
      this.ship.step(this, input);
      this.spawner?.step();
    } else if (!this.isOver) {
      this.awaitRespawn();
    }
    for (const hole of this.blackHoles) hole.step(this);
    for (const enemy of this.enemies) enemy.step(this);
    for (const bullet of this.bullets) {
      if (bullet.alive) bullet.step(this);
    }
    this.collisions.resolve();
    for (const entities of [this.bullets, this.enemies, this.blackHoles]) removeDead(entities);
    this.events.emit('stepped', { steps: this.steps });
  }

  add(hostile: Enemy | BlackHole): void {
    if (hostile.kind === 'blackHole') this.blackHoles.push(hostile);
    else this.enemies.push(hostile);
    this.events.emit('spawned', { kind: hostile.kind, x: hostile.x, y: hostile.y });
  }

  /** Destroys an enemy to the player's credit. */
  kill(enemy: Enemy): void {
    enemy.alive = false;
    this.kills++;
    this.events.emit('enemyKilled', { kind: enemy.kind, x: enemy.x, y: enemy.y, points: this.award(enemy.points) });
  }

  /** Removes a hostile for no points. */
  banish(hostile: Enemy | BlackHole): void {
    hostile.alive = false;
    this.events.emit('vanished', { kind: hostile.kind, x: hostile.x, y: hostile.y });
  }

  /** Scores `basePoints` times the multiplier, and returns that. A lost ship scores nothing. */
  award(basePoints: number): number {
    if (!this.ship.alive) return 0;
    const points = basePoints * this.multiplier;
    this.score += points;
    this.extendStreak();
    while (this.score >= this.nextExtraLife) {
      this.nextExtraLife *= 3;
      this.events.emit('extraLife', { lives: ++this.lives });
    }
    return points;
  }

  /** Takes a life and clears the arena, so that the next ship starts in peace. */
  loseShip(): void {
    this.ship.alive = false;
    this.lives--;
    this.multiplier = 1;
    this.multiplierTimeLeft = 0;
    this.streak = 0;
    this.respawnSeconds = RESPAWN_SECONDS;
    for (const hostile of [...this.enemies, ...this.blackHoles]) {
      if (hostile.alive) this.banish(hostile);
    }
    this.events.emit('shipLost', { x: this.ship.x, y: this.ship.y, lives: this.lives });
  }

  /** Each level of the multiplier takes one more kill to earn than the last. */
  private extendStreak(): void {
    this.multiplierTimeLeft = 1;
    if (this.multiplier === HIGHEST_MULTIPLIER || ++this.streak <= this.multiplier) return;
    this.streak = 0;
    this.multiplier++;
  }

  private decayMultiplier(): void {
    this.multiplierTimeLeft -= STEP_SECONDS / MULTIPLIER_SECONDS;
    if (this.multiplierTimeLeft > 0) return;
    this.streak = 0;
    this.multiplier = Math.max(1, this.multiplier - 1);
    this.multiplierTimeLeft = this.multiplier > 1 ? 1 : 0;
  }

  private awaitRespawn(): void {
    this.respawnSeconds -= STEP_SECONDS;
    if (this.respawnSeconds > 0) return;
    if (this.lives > 0) {
      this.ship = new Ship(centreOf(this.arena));
      this.events.emit('shipRespawned', centreOf(this.arena));
    } else {
      this.isOver = true;
      this.events.emit('gameOver', { score: this.score });
    }
  }
}
