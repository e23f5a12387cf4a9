import type { DebrisField } from '../../physics/DebrisField.js';
import { BLACK_HOLE_REACH } from '../../simulation/BlackHole.js';
import type { Impact } from '../../simulation/events.js';
import { polar, type Vector } from '../../simulation/geometry.js';
import { Random } from '../../simulation/Random.js';
import type { World } from '../../simulation/World.js';
import { INKS, SPARKS } from '../art/inks.js';
import type { Quality } from '../quality.js';
import { BLASTS, type Blast, BURSTS } from './blasts.js';
import { Shockwaves } from './Shockwaves.js';
import { type Burst, Sparks } from './Sparks.js';
import { SpringGrid } from './SpringGrid.js';

const SHAKE_KEPT = 0.88;

/** Everything that is only for show. It steps when the world does, so it freezes with a pause. */
export class Spectacle {
  private readonly random = new Random(1);
  readonly sparks = new Sparks(this.random);
  readonly shockwaves = new Shockwaves();
  grid: SpringGrid;
  /** How far the screen is shaken out of place, in pixels. */
  jolt: Vector = { x: 0, y: 0 };
  private shake = 0;
  private readonly subscriptions: (() => void)[];

  constructor(
    private readonly world: World,
    debris: DebrisField | undefined,
    quality: Quality,
  ) {
    this.grid = new SpringGrid(world.arena, quality.gridSpacing);
    this.setQuality(quality);
    this.subscriptions = [this.followWorld(), ...(debris ? [this.followDebris(debris)] : [])];
  }

  setQuality({ particles, gridSpacing }: Quality): void {
    this.sparks.budget = particles;
    if (this.grid.spacing !== gridSpacing) this.grid = new SpringGrid(this.world.arena, gridSpacing);
  }

  destroy(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }

  private followWorld(): () => void {
    return this.world.events.listen({
      stepped: () => this.step(),
      shot: (shot) => this.sparks.burst(polar(shot.angle, 20, shot), BURSTS.muzzle, shot.angle),
      bulletHitWall: (hit) => this.spray(hit, BURSTS.ricochet),
      blackHoleHit: (hit) => this.spray(hit, BURSTS.blackHoleHit),
      spawned: (hostile) => this.grid.push(hostile, 90, -160),
      vanished: (hostile) =>
        this.sparks.burst(hostile, { inks: SPARKS[hostile.kind], count: 30, speed: 420, seconds: 1 }),
      enemyKilled: (enemy) => this.explode(enemy, BLASTS[enemy.kind]),
      blackHoleDestroyed: (hole) => this.explode(hole, BLASTS.blackHole),
      shipLost: (ship) => this.explode(ship, BLASTS.ship),
      shipRespawned: (ship) => this.explode(ship, BLASTS.blessing),
      extraLife: () => this.explode(this.world.ship, BLASTS.blessing),
    });
  }

  private followDebris(debris: DebrisField): () => void {
    return debris.events.listen({
      asteroidArrived: (asteroid) => this.shockwaves.add(asteroid, INKS.rock, 110),
      asteroidHit: (hit) => this.spray(hit, BURSTS.ricochet),
      asteroidCracked: (asteroid) => this.explode(asteroid, BLASTS.rock),
    });
  }

  private step(): void {
    const { world, grid, sparks, random } = this;
    const { ship } = world;
    if (ship.alive && random.chance(ship.thrust)) {
      sparks.burst(polar(ship.angle, -18, ship), BURSTS.exhaust, ship.angle + Math.PI);
      grid.push(ship, 70, 40);
    }
    for (const bullet of world.bullets) grid.push(bullet, 80, 70);
    for (const hole of world.blackHoles) {
      const angle = random.angle();
      sparks.burst(polar(angle, random.between(60, 150), hole), BURSTS.accretion, angle + Math.PI / 2);
      grid.push(hole, BLACK_HOLE_REACH * 0.8, -hole.arrival * (125 + 25 * Math.sin(hole.age * 4)));
    }
    grid.step();
    sparks.step(world);
    this.shockwaves.step();
    this.shake *= SHAKE_KEPT;
    this.jolt = polar(random.angle(), this.shake);
  }

  /** Throws sparks back the way a bullet came. */
  private spray(hit: Impact, burst: Burst): void {
    this.sparks.burst(hit, burst, hit.angle + Math.PI);
  }

  private explode(centre: Vector, blast: Blast): void {
    this.sparks.burst(centre, blast);
    this.shockwaves.add(centre, blast.ring, blast.radius);
    this.grid.push(centre, blast.radius * 1.4, blast.force);
    this.shake = Math.max(this.shake, blast.shake);
  }
}
