import { describe, expect, it } from 'vitest';
import { BLACK_HOLE_HITS, BlackHole } from '../../../demo/shooter/simulation/BlackHole.js';
import { BroadPhase } from '../../../demo/shooter/simulation/BroadPhase.js';
import { Bullet } from '../../../demo/shooter/simulation/Bullet.js';
import { distance, type Vector } from '../../../demo/shooter/simulation/geometry.js';
import { Random } from '../../../demo/shooter/simulation/Random.js';
import { Seeker } from '../../../demo/shooter/simulation/Seeker.js';
import { Wanderer } from '../../../demo/shooter/simulation/Wanderer.js';
import { collect, emptyWorld, place, run } from './support.js';

describe('enemies', () => {
  it('chase the ship down, if they are seekers', () => {
    const world = emptyWorld();
    place(world, new Seeker({ x: 100, y: 100 }));
    run(world, 300);
    expect(world.lives).toBe(2);
  });

  it('arrive more often later in a game, and never on top of the ship', () => {
    const [early = [], late = []] = [0, 600].map((headStart) => {
      const world = emptyWorld({ spawning: true, headStart });
      world.ship.shieldSeconds = Number.POSITIVE_INFINITY;
      const gaps: number[] = [];
      world.events.listen({ spawned: (spawn) => gaps.push(distance(spawn, world.ship)) });
      run(world, 900);
      return gaps;
    });
    expect(late.length).toBeGreaterThan(early.length * 1.5);
    expect(Math.min(...early, ...late)).toBeGreaterThan(150);
  });
});

describe('a black hole', () => {
  it('pulls in an idle ship and destroys it', () => {
    const world = emptyWorld();
    place(world, new BlackHole({ x: 1000, y: 450 }));
    run(world, 120);
    expect(world.lives).toBe(2);
  });

  it('can be escaped at full thrust', () => {
    const world = emptyWorld();
    place(world, new BlackHole({ x: 860, y: 450 }));
    run(world, 60, { move: { x: -1, y: 0 } });
    expect(world.ship.x).toBeLessThan(400);
  });

  it('bends a passing bullet away', () => {
    const world = emptyWorld();
    const bullet = new Bullet({ x: 100, y: 200 }, 0);
    place(world, new BlackHole({ x: 400, y: 120 }));
    world.bullets.push(bullet);
    run(world, 25);
    expect(bullet.y).toBeGreaterThan(250);
  });

  it('swallows enemies for no points', () => {
    const world = emptyWorld();
    const swallowed = collect(world, 'vanished');
    place(world, new BlackHole({ x: 200, y: 200 }));
    place(world, new Wanderer({ x: 290, y: 200 }));
    run(world, 240);
    expect(swallowed).toMatchObject([{ kind: 'wanderer' }]);
    expect(world.score).toBe(0);
  });

  it('takes several hits', () => {
    const world = emptyWorld();
    const hits = collect(world, 'blackHoleHit');
    const destroyed = collect(world, 'blackHoleDestroyed');
    place(world, new BlackHole({ x: 1200, y: 450 }));
    run(world, 300, { aim: { x: 1, y: 0 }, firing: true });
    expect(hits).toHaveLength(BLACK_HOLE_HITS);
    expect(destroyed).toEqual([{ x: 1200, y: 450, points: 250 }]);
    expect(world.blackHoles).toEqual([]);
  });
});

describe('the broad phase', () => {
  it('finds all that is in reach, even outside the arena, and little else', () => {
    const random = new Random(4);
    const points: Vector[] = Array.from({ length: 400 }, () => ({
      x: random.between(-50, 850),
      y: random.between(-50, 650),
    }));
    const grid = new BroadPhase<Vector>({ width: 800, height: 600 }, 40);
    grid.rebuild(points);
    for (const point of points) {
      const found = grid.near(point);
      expect(points.filter((other) => distance(point, other) <= 40 && !found.includes(other))).toEqual([]);
      expect(found.length).toBeLessThan(40);
    }
  });
});
