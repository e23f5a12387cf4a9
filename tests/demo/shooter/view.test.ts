import { describe, expect, it } from 'vitest';
import { distance, type Vector } from '../../../demo/shooter/simulation/geometry.js';
import { Camera } from '../../../demo/shooter/view/Camera.js';
import { Spectacle } from '../../../demo/shooter/view/effects/Spectacle.js';
import { SpringGrid } from '../../../demo/shooter/view/effects/SpringGrid.js';
import { Pen } from '../../../demo/shooter/view/light/Pen.js';
import { QualityGovernor } from '../../../demo/shooter/view/QualityGovernor.js';
import { QUALITY_STEPS } from '../../../demo/shooter/view/quality.js';
import { emptyWorld, run } from './support.js';

class RecordingPen extends Pen {
  readonly starts: Vector[] = [];

  line(x: number, y: number): void {
    this.starts.push({ x, y });
  }
}

function feed(governor: QualityGovernor, frameMs: number, seconds: number): string {
  for (let elapsed = 0; elapsed < seconds * 1000; elapsed += frameMs) governor.record(frameMs);
  return governor.quality.name;
}

describe('the quality', () => {
  it('falls to the lowest within half a second on a very slow machine', () => {
    expect(feed(new QualityGovernor(), 120, 0.36)).toBe('lowest');
  });

  it('falls one step at a time on a slightly slow one', () => {
    expect(feed(new QualityGovernor(), 30, 0.5)).toBe('medium');
  });

  it('gives up pixels last, and not for a display that runs at 30 Hz', () => {
    const governor = new QualityGovernor();
    expect([feed(governor, 33.4, 5), governor.sharpness]).toEqual(['lowest', 1]);
    expect([feed(governor, 60, 2), governor.sharpness]).toEqual(['lowest', 0]);
    expect([feed(governor, 16.7, 6), governor.sharpness]).toEqual(['lowest', 0.5]);
  });

  it('ignores a lone stall', () => {
    const governor = new QualityGovernor();
    governor.record(5000);
    expect(feed(governor, 16.7, 1)).toBe('high');
  });

  it('recovers, more warily each time', () => {
    const governor = new QualityGovernor();
    feed(governor, 120, 0.36);
    expect(feed(governor, 16.7, 6)).toBe('low');
    expect(feed(governor, 16.7, 6)).toBe('low');
    expect(feed(governor, 16.7, 6)).toBe('medium');
  });

  it('limits the particles', () => {
    const world = emptyWorld();
    const { sparks } = new Spectacle(world, undefined, QUALITY_STEPS[0]);
    for (let blast = 0; blast < 10; blast++) world.events.emit('shipLost', { x: 800, y: 450, lives: 1 });
    run(world, 1);
    expect(sparks.count).toBe(QUALITY_STEPS[0].particles);
  });
});

describe('the grid', () => {
  it.each(QUALITY_STEPS)('warps under a blast and settles, at $name quality', ({ gridSpacing }) => {
    const grid = new SpringGrid({ width: 800, height: 600 }, gridSpacing);
    const knotsAfter = (steps: number): Vector[] => {
      const pen = new RecordingPen();
      for (let step = 0; step < steps; step++) grid.step();
      grid.draw(pen, 1);
      return pen.starts;
    };
    const rest = knotsAfter(0);
    const warp = (knots: Vector[]): number => Math.max(...rest.map((knot, at) => distance(knot, knots[at] ?? knot)));
    grid.push({ x: 400, y: 300 }, 200, 800);
    expect(warp(knotsAfter(8))).toBeGreaterThan(15);
    expect(warp(knotsAfter(300))).toBeLessThan(0.1);
  });
});

describe('the camera', () => {
  it('centres the whole arena, and converts both ways', () => {
    const camera = new Camera({ width: 390, height: 844 }, { width: 1600, height: 900 });
    expect(distance(camera.toScreen({ x: 800, y: 450 }), { x: 195, y: 422 })).toBeCloseTo(0);
    expect(camera.toScreen({ x: 1600, y: 900 }).x).toBeLessThan(390);
    expect(distance(camera.toArena(camera.toScreen({ x: 12, y: 34 })), { x: 12, y: 34 })).toBeCloseTo(0);
  });
});
