import { describe, expect, it } from 'vitest';
import { Seeker } from '../../../demo/shooter/simulation/Seeker.js';
import { FIRST_EXTRA_LIFE, HIGHEST_MULTIPLIER, type World } from '../../../demo/shooter/simulation/World.js';
import { collect, emptyWorld, FIRE_RIGHT, place, run } from './support.js';

function worldAtMultiplier(multiplier: number): World {
  const world = emptyWorld();
  while (world.multiplier < multiplier) world.award(0);
  return world;
}

describe('the score', () => {
  it('counts a kill once, times the multiplier, though both bullets arrive', () => {
    const world = worldAtMultiplier(3);
    const kills = collect(world, 'enemyKilled');
    place(world, new Seeker({ x: 1000, y: 450 }));
    run(world, 20, FIRE_RIGHT);
    expect(kills).toMatchObject([{ kind: 'seeker', points: 150 }]);
    expect(world).toMatchObject({ score: 150, kills: 1, enemies: [] });
  });

  it('earns extra lives ever more slowly', () => {
    const world = emptyWorld();
    const earned = collect(world, 'extraLife');
    world.award(FIRST_EXTRA_LIFE);
    world.award(FIRST_EXTRA_LIFE);
    expect(earned).toEqual([{ lives: 4 }]);
  });
});

describe('the multiplier', () => {
  it('drops by one every two seconds without points, down to one', () => {
    const world = worldAtMultiplier(3);
    run(world, 60);
    expect(world.multiplier).toBe(3);
    expect(world.multiplierTimeLeft).toBeCloseTo(0.5);
    run(world, 61);
    expect(world.multiplier).toBe(2);
    run(world, 600);
    expect(world).toMatchObject({ multiplier: 1, multiplierTimeLeft: 0 });
  });

  it('is held by any points', () => {
    const world = worldAtMultiplier(5);
    run(world, 100);
    world.award(1);
    run(world, 100);
    expect(world.multiplier).toBe(5);
  });

  it('has a ceiling', () => {
    const world = emptyWorld();
    for (let kill = 0; kill < 1000; kill++) world.award(0);
    expect(world.multiplier).toBe(HIGHEST_MULTIPLIER);
  });

  it('is lost with the ship', () => {
    const world = worldAtMultiplier(5);
    place(world, new Seeker(world.ship));
    run(world, 1);
    expect(world).toMatchObject({ multiplier: 1, multiplierTimeLeft: 0 });
  });
});
