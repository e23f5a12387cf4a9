import { FixedStepLoop } from 'pixi-nifty';
import { describe, expect, it } from 'vitest';
import { arenaFor, isInside } from '../../../demo/shooter/simulation/arena.js';
import { autopilot } from '../../../demo/shooter/simulation/autopilot.js';
import { STEP_SECONDS } from '../../../demo/shooter/simulation/time.js';
import { World } from '../../../demo/shooter/simulation/World.js';
import { Spectacle } from '../../../demo/shooter/view/effects/Spectacle.js';
import { QUALITY_STEPS } from '../../../demo/shooter/view/quality.js';
import { withDebris } from './support.js';

const SECONDS = 20;

function play(seed: number, framesPerSecond: number, watched = false): object {
  const world = new World({ seed, arena: arenaFor(1280, 720), headStart: 100 });
  const debris = withDebris(world);
  if (watched) new Spectacle(world, debris, QUALITY_STEPS[0]);
  const loop = new FixedStepLoop(STEP_SECONDS);
  for (let frame = 0; frame < SECONDS * framesPerSecond; frame++) {
    loop.advance(1 / framesPerSecond, () => world.step(autopilot(world)));
  }
  const poses = [world.ship, ...world.enemies, ...debris.pieces].map((entity) => entity.poseAt(1));
  return { steps: world.steps, score: world.score, poses };
}

describe('a whole game', () => {
  const reference = play(7, 30);

  it('plays out the same at 30 and at 144 frames a second', () => {
    expect(reference).toMatchObject({ steps: SECONDS * 60, score: expect.toSatisfy((score: number) => score > 1000) });
    expect(play(7, 144)).toEqual(reference);
  });

  it('plays out the same with particles flying', () => {
    expect(play(7, 30, true)).toEqual(reference);
  });

  it('plays out differently from another seed', () => {
    expect(play(8, 30)).not.toEqual(reference);
  });

  it.each([
    [2560, 1440],
    [390, 844],
  ])('keeps everything inside an arena for a %i × %i screen', (width, height) => {
    const arena = arenaFor(width, height);
    const world = new World({ seed: 3, arena, headStart: 300, lives: Number.POSITIVE_INFINITY });
    const debris = withDebris(world);
    const strays = new Set();
    while (world.seconds < SECONDS) {
      world.step(autopilot(world));
      for (const entity of [world.ship, ...world.enemies, ...world.bullets, ...debris.pieces]) {
        if (!isInside(arena, entity)) strays.add(entity.constructor.name);
      }
    }
    expect(arena.width / arena.height).toBeCloseTo(width / height);
    expect([...strays]).toEqual([]);
  });
});
