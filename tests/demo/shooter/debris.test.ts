import { beforeEach, describe, expect, it } from 'vitest';
import type { DebrisField } from '../../../demo/shooter/physics/DebrisField.js';
import type { Piece, PieceLayer } from '../../../demo/shooter/physics/Piece.js';
import { BlackHole } from '../../../demo/shooter/simulation/BlackHole.js';
import { Bullet } from '../../../demo/shooter/simulation/Bullet.js';
import { Wanderer } from '../../../demo/shooter/simulation/Wanderer.js';
import type { World } from '../../../demo/shooter/simulation/World.js';
import { emptyWorld, place, RIGHT, run, withDebris } from './support.js';

const HALF_SIDE = { asteroid: 40, wreckage: 10 };
let world: World;
let debris: DebrisField;

beforeEach(() => {
  world = emptyWorld();
  debris = withDebris(world, { asteroids: 0 });
});

function addSquare(layer: PieceLayer, x: number, y: number, speed = 0): Piece {
  const half = HALF_SIDE[layer];
  const outline = [
    { x: -half, y: -half },
    { x: half, y: -half },
    { x: half, y: half },
    { x: -half, y: half },
  ];
  return debris.add({
    layer,
    origin: 'rock',
    outline,
    pose: { x, y, angle: 0 },
    velocity: { x: speed, y: 0 },
    spin: 0,
  });
}

describe('collision layers', () => {
  it.each<[PieceLayer, PieceLayer, boolean]>([
    ['asteroid', 'asteroid', true],
    ['wreckage', 'asteroid', true],
    ['wreckage', 'wreckage', false],
  ])('%s moves %s: %s', (thrown, resting, collides) => {
    addSquare(thrown, 200, 200, 400);
    const target = addSquare(resting, 320, 200);
    run(world, 60);
    expect(target.x > 321).toBe(collides);
  });

  it.each<PieceLayer>(['asteroid', 'wreckage'])('%s bounces off a wall, more slowly', (layer) => {
    const piece = addSquare(layer, 1500, 200, 400);
    run(world, 30);
    expect(piece.velocity.x).toBeLessThan(-50);
    expect(piece.velocity.x).toBeGreaterThan(-300);
  });
});

describe('the ship', () => {
  it('shoves wreckage aside unharmed', () => {
    const piece = addSquare('wreckage', 900, 450);
    run(world, 30, { move: RIGHT });
    expect(piece.x).toBeGreaterThan(1100);
    expect(world.ship.x).toBeGreaterThan(1100);
    expect(world.lives).toBe(3);
  });

  it('cannot pass an asteroid, or push it through a wall', () => {
    const asteroid = addSquare('asteroid', 1400, 450);
    run(world, 240, { move: RIGHT });
    expect(asteroid.x).toBeCloseTo(1560, -1);
    expect(world.ship.x).toBeLessThan(1520);
  });
});

describe('a bullet', () => {
  it('is stopped by an asteroid, and spins it with a hit off centre', () => {
    const asteroid = addSquare('asteroid', 400, 200);
    world.bullets.push(new Bullet({ x: 200, y: 170 }, 0));
    run(world, 15);
    expect(world.bullets).toEqual([]);
    expect(asteroid.velocity.x).toBeGreaterThan(10);
    expect(asteroid.angle).toBeGreaterThan(0.01);
  });

  it('flicks wreckage and flies on', () => {
    const piece = addSquare('wreckage', 400, 200);
    world.bullets.push(new Bullet({ x: 200, y: 200 }, 0));
    run(world, 15);
    expect(world.bullets).toHaveLength(1);
    expect(piece.velocity.x).toBeGreaterThan(10);
  });

  it('cracks a worn asteroid into two that add up to it, for points', () => {
    const asteroid = addSquare('asteroid', 400, 200);
    const mass = asteroid.body.getMass();
    asteroid.hitsLeft = 1;
    world.bullets.push(new Bullet({ x: 200, y: 200 }, 0));
    run(world, 15);
    expect(debris.pieces).toHaveLength(2);
    expect(debris.pieces.reduce((sum, half) => sum + half.body.getMass(), 0)).toBeCloseTo(mass);
    expect(world.score).toBe(20);
  });
});

describe('an asteroid', () => {
  it.each([
    [400, 1],
    [0, 0],
  ])('at speed %i crushes %i enemies', (speed, kills) => {
    addSquare('asteroid', 200, 200, speed);
    place(world, new Wanderer({ x: 280, y: 200 }, Math.PI));
    run(world, 40);
    expect(world.kills).toBe(kills);
  });

  it('is ground to nothing by a black hole', () => {
    place(world, new BlackHole({ x: 250, y: 250 }));
    addSquare('asteroid', 400, 250);
    run(world, 900);
    expect(debris.pieces).toEqual([]);
  });
});

describe('wreckage', () => {
  it('is left by a kill, and burns out', () => {
    world.kill(place(world, new Wanderer({ x: 200, y: 200 })));
    expect(debris.pieces).toMatchObject([{ origin: 'wanderer' }, { origin: 'wanderer' }]);
    run(world, 300);
    expect(debris.pieces).toEqual([]);
  });
});
