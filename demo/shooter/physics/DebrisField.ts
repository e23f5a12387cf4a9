import { Box, World as PhysicsWorld } from 'planck';
import { centreOf } from '../simulation/arena.js';
import type { Bullet } from '../simulation/Bullet.js';
import { Emitter } from '../simulation/Emitter.js';
import { removeDead } from '../simulation/Entity.js';
import type { Impact } from '../simulation/events.js';
import { bearing, distance, lengthOf, polar, type Vector } from '../simulation/geometry.js';
import { Random } from '../simulation/Random.js';
import { findOpenSpot } from '../simulation/Spawner.js';
import { STEP_SECONDS } from '../simulation/time.js';
import type { World } from '../simulation/World.js';
import { halvesOf, newAsteroid, shardsOf } from './fragments.js';
import { onLayer } from './layers.js';
import { Piece, type PieceOptions, type PieceOrigin } from './Piece.js';
import { ShipHull } from './ShipHull.js';
import { toMetres, toUnits } from './units.js';

export interface DebrisEvents {
  asteroidArrived: Vector;
  asteroidHit: Impact;
  asteroidCracked: Vector & { points: number };
}

export interface DebrisOptions {
  /** New asteroids arrive while there are fewer than this. 4 by default. */
  readonly asteroids?: number;
}

const MOST_PIECES = 60;
const ASTEROID_POINTS = 20;
const STEPS_BETWEEN_ASTEROIDS = 150;
/** An asteroid this fast crushes an enemy; a slower one only stands in its way. */
const CRUSHING_SPEED = 130;
const BULLET_IMPULSE = { asteroid: 4, wreckage: 0.2 };
const BLACK_HOLE_PULL = 420;

/** Asteroids and wreckage as rigid bodies, and what they do to a world's ship, bullets and enemies. */
export class DebrisField {
  readonly pieces: Piece[] = [];
  readonly events = new Emitter<DebrisEvents>();
  private readonly physics = new PhysicsWorld();
  private readonly hull: ShipHull;
  private readonly random: Random;
  private readonly wantedAsteroids: number;
  private readonly stopListening: () => void;
  private steps = 0;

  constructor(
    private readonly world: World,
    { asteroids = 4 }: DebrisOptions = {},
  ) {
    this.wantedAsteroids = asteroids;
    this.random = new Random(~world.seed);
    this.hull = new ShipHull(this.physics, world);
    this.buildWalls();
    this.stopListening = world.events.listen({
      enemyKilled: (enemy) => this.scatter(enemy.kind, enemy, 2),
      blackHoleDestroyed: (hole) => this.scatter('blackHole', hole, 6),
      shipLost: (ship) => this.scatter('ship', ship, 8),
    });
  }

  /** Call once after each of the world's steps; its `stepped` event keeps the two in lockstep at any frame rate. */
  step(): void {
    if (this.steps++ % STEPS_BETWEEN_ASTEROIDS === 0) this.replenish();
    this.hull.retraceMove();
    this.physics.step(STEP_SECONDS);
    this.hull.applyOutcome();
    for (const piece of [...this.pieces]) {
      piece.followBody();
      this.fallTowardBlackHoles(piece);
      if (piece.layer === 'asteroid') this.meetEnemies(piece);
    }
    for (const bullet of this.world.bullets) this.trace(bullet);
    for (const piece of this.pieces) {
      if (!piece.alive) this.physics.destroyBody(piece.body);
    }
    removeDead(this.pieces);
    removeDead(this.world.bullets);
    removeDead(this.world.enemies);
  }

  add(options: PieceOptions): Piece {
    const piece = new Piece(this.physics, options);
    this.pieces.push(piece);
    return piece;
  }

  /** Stops collecting the world's wreckage. */
  destroy(): void {
    this.stopListening();
  }

  /** Each wall is a slab as large as the arena, so that nothing can be squeezed through it. */
  private buildWalls(): void {
    const half = toMetres(centreOf(this.world.arena));
    const walls = this.physics.createBody({ position: half });
    for (const side of [-2, 2]) {
      walls.createFixture(new Box(half.x, half.y * 3, { x: side * half.x, y: 0 }), onLayer('wall'));
      walls.createFixture(new Box(half.x * 3, half.y, { x: 0, y: side * half.y }), onLayer('wall'));
    }
  }

  private replenish(): void {
    if (this.pieces.filter(({ layer }) => layer === 'asteroid').length >= this.wantedAsteroids) return;
    const position = findOpenSpot(this.world, this.random, 80);
    this.add(newAsteroid(this.random, position));
    this.events.emit('asteroidArrived', position);
  }

  private scatter(origin: PieceOrigin, position: Vector, count: number): void {
    if (this.pieces.length >= MOST_PIECES) return;
    for (const shard of shardsOf(this.random, origin, position, count)) this.add(shard);
  }

  private fallTowardBlackHoles(piece: Piece): void {
    for (const hole of this.world.blackHoles) {
      const pull = hole.influenceAt(piece) * BLACK_HOLE_PULL;
      if (pull === 0) continue;
      piece.body.applyForceToCenter(toMetres(polar(bearing(piece, hole), pull * piece.body.getMass())), true);
      if (!piece.alive || !hole.touches(piece)) continue;
      if (piece.layer === 'asteroid') this.crack(piece, 0);
      else piece.alive = false;
    }
  }

  private meetEnemies(asteroid: Piece): void {
    const crushing = lengthOf(asteroid.velocity.x, asteroid.velocity.y) > CRUSHING_SPEED;
    for (const enemy of this.world.enemies) {
      const overlap = asteroid.radius + enemy.radius - distance(asteroid, enemy);
      if (overlap <= 0 || !enemy.active) continue;
      if (crushing) this.world.kill(enemy);
      else Object.assign(enemy, polar(bearing(asteroid, enemy), overlap / 2, enemy));
      enemy.keepInside(this.world.arena);
    }
  }

  /** Follows a bullet's last move. It flicks wreckage aside and flies on, but an asteroid stops it. */
  private trace(bullet: Bullet): void {
    let struck: { asteroid: Piece; point: Vector } | undefined;
    this.physics.rayCast(toMetres(bullet.previous), toMetres(bullet), (fixture, point, _normal, fraction) => {
      const piece = fixture.getBody().getUserData();
      if (!(piece instanceof Piece) || !piece.alive) return -1;
      if (piece.layer === 'wreckage') {
        this.knock(piece, bullet, point);
        return -1;
      }
      struck = { asteroid: piece, point: { x: point.x, y: point.y } };
      return fraction;
    });
    if (!struck) return;
    const { asteroid, point } = struck;
    bullet.alive = false;
    asteroid.lastHitAge = asteroid.age;
    this.knock(asteroid, bullet, point);
    this.events.emit('asteroidHit', { ...toUnits(point), angle: bullet.angle });
    if (--asteroid.hitsLeft === 0) this.crack(asteroid, this.world.award(ASTEROID_POINTS));
  }

  private knock(piece: Piece, bullet: Bullet, point: Vector): void {
    piece.body.applyLinearImpulse(polar(bullet.angle, BULLET_IMPULSE[piece.layer]), point, true);
  }

  private crack(asteroid: Piece, points: number): void {
    asteroid.alive = false;
    for (const half of halvesOf(this.random, asteroid)) this.add(half);
    this.events.emit('asteroidCracked', { x: asteroid.x, y: asteroid.y, points });
  }
}
