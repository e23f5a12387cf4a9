import { describe, expect, it } from 'vitest';
import { Seeker } from '../../../demo/shooter/simulation/Seeker.js';
import { collect, emptyWorld, FIRE_RIGHT, place, RIGHT, run } from './support.js';

describe('the ship', () => {
  it.each([
    [RIGHT, 800],
    [{ x: 1, y: 1 }, 800],
    [{ x: 0.5, y: 0 }, 400],
  ])('with the stick at %o reaches %i units a second', (move, speed) => {
    const world = emptyWorld();
    run(world, 30, { move });
    expect(Math.hypot(world.ship.velocity.x, world.ship.velocity.y)).toBeCloseTo(speed, 0);
  });

  it('turns to its heading, not to its aim', () => {
    const world = emptyWorld();
    run(world, 30, { move: RIGHT, aim: { x: 0, y: 1 } });
    expect(world.ship.angle).toBeCloseTo(0);
    expect(world.ship.aimAngle).toBeCloseTo(Math.PI / 2);
  });

  it('stops at the walls', () => {
    const world = emptyWorld();
    const { ship } = world;
    run(world, 200, { move: { x: 1, y: 1 } });
    expect([ship.x, ship.y]).toEqual([1600 - ship.radius, 900 - ship.radius]);
    run(world, 300, { move: { x: -1, y: -1 } });
    expect([ship.x, ship.y]).toEqual([ship.radius, ship.radius]);
  });

  it('ignores a stick that reports no number', () => {
    const world = emptyWorld();
    const broken = { x: Number.NaN, y: 1 };
    run(world, 5, { move: broken, aim: broken });
    expect(world.ship).toMatchObject({ x: 800, y: 450, aimAngle: -Math.PI / 2 });
  });

  it('can be drawn between two steps', () => {
    const world = emptyWorld();
    run(world, 30, { move: RIGHT });
    expect(world.ship.x - world.ship.poseAt(0.5).x).toBeCloseTo(800 / 120, 1);
  });
});

describe('the guns', () => {
  it('fire twin bullets twelve times a second', () => {
    const world = emptyWorld();
    const shots = collect(world, 'shot');
    run(world, 1, FIRE_RIGHT);
    expect(world.bullets).toHaveLength(2);
    run(world, 59, FIRE_RIGHT);
    expect(shots).toHaveLength(12);
  });

  it('fire no faster for tapping', () => {
    const world = emptyWorld();
    const shots = collect(world, 'shot');
    for (let step = 0; step < 60; step++) run(world, 1, { firing: step % 2 === 0 });
    expect(shots).toHaveLength(10);
  });

  it('lose their bullets at the wall', () => {
    const world = emptyWorld();
    const hits = collect(world, 'bulletHitWall');
    run(world, 1, FIRE_RIGHT);
    run(world, 60);
    expect(hits).toHaveLength(2);
    expect(world.bullets).toEqual([]);
  });
});

describe('lives', () => {
  it('are not taken by an enemy that is still fading in', () => {
    const world = emptyWorld();
    world.add(new Seeker(world.ship));
    run(world, 30);
    expect(world.lives).toBe(3);
    run(world, 30);
    expect(world.lives).toBe(2);
  });

  it('bring a new, shielded ship to a cleared arena', () => {
    const world = emptyWorld();
    place(world, new Seeker(world.ship));
    place(world, new Seeker({ x: 50, y: 50 }));
    run(world, 100);
    expect(world.enemies).toEqual([]);
    place(world, new Seeker(world.ship));
    run(world, 60);
    expect(world).toMatchObject({ lives: 2, score: 0, ship: { alive: true } });
  });

  it('end the game once, when the last is lost', () => {
    const world = emptyWorld({ lives: 1 });
    const endings = collect(world, 'gameOver');
    world.award(70);
    place(world, new Seeker(world.ship));
    run(world, 400);
    expect(world).toMatchObject({ isOver: true, lives: 0 });
    expect(endings).toEqual([{ score: 70 }]);
  });
});
