import { type BenchPage, type BindingTimes, isOpening, type Run, type SceneName, WARM_UP_ROUND } from '../protocol.js';
import type { Contender, View } from './Contender.js';
import { createGrid } from './content.js';
import { Stopwatch } from './Stopwatch.js';
import { grid, SCENES, type Scene } from './scenes.js';

/** With an even number of frames before the timed ones and an odd number of those, `resize` ends at its other size. */
const FRAMES = { undrawn: WARM_UP_ROUND, drawn: 4, timed: 21, profiled: 250 } as const;
const BUILDS = { undrawn: 2, drawn: 1, timed: 5, profiled: 10 } as const;

/** The timed frames of the `cpu` clock come in this many samples. */
const SAMPLES = 3;

function nextFrame(): Promise<unknown> {
  return new Promise(requestAnimationFrame);
}

export class SceneRunner implements BenchPage {
  private readonly stopwatch: Stopwatch;
  private scene: Scene = SCENES.build;
  private view: View | undefined;
  private frame = 0;
  private before = '';
  private samples = 0;
  private open: (() => Promise<View>) | undefined;

  constructor(private readonly contender: Contender) {
    this.stopwatch = new Stopwatch(contender);
  }

  async warmUp(name: SceneName, frames: number): Promise<void> {
    if (isOpening(name)) {
      this.open = this.contender.prepareToOpen(grid, name === 'openPacked');
      this.clear();
      return;
    }
    this.scene = SCENES[name];
    const rounds = this.scene.step ? frames / WARM_UP_ROUND : 1;
    for (let round = 0; round < rounds; round++) {
      await this.show(this.scene);
      this.repeat('undrawn', this.scene.earlyBuilds);
    }
    this.repeat('drawn');
    if (!this.scene.step) this.clear();
    this.before = this.stopwatch.picture();
  }

  measure(): Run {
    const { stopwatch, before } = this;
    const milliseconds = this.repeat('timed');
    // Taken before the page yields, so work that a contender puts off is missing from it.
    return { milliseconds, drawCalls: stopwatch.drawCalls, before, after: stopwatch.picture() };
  }

  async prepareSample(): Promise<boolean> {
    if (this.samples++ === (this.open ? 1 : this.scene.step ? SAMPLES : BUILDS.timed)) return false;
    if (!this.scene.step) this.clear();
    await nextFrame();
    await nextFrame();
    return true;
  }

  async playSample(): Promise<{ frames: number; drawCalls: number }> {
    const { scene, stopwatch } = this;
    const frames = scene.step ? FRAMES.timed / SAMPLES : 1;
    const opened = await this.open?.();
    for (let count = 0; count < frames; count++) {
      await nextFrame();
      stopwatch.play(() => {
        if (scene.step) scene.step(this.view as View, this.frame++, this.contender);
        else this.view = opened ?? scene.build(this.contender);
        return this.view;
      });
    }
    // The browser's own work for a frame is over when the next begins.
    await nextFrame();
    return { frames, drawCalls: stopwatch.drawCalls };
  }

  async exercise(): Promise<void> {
    if (this.open) await this.playSample();
    else this.repeat('profiled');
  }

  showRows(rows: number): Promise<void> {
    return this.show({ build: (contender) => contender.inventory(createGrid(rows)) });
  }

  async timeIdleBindings(): Promise<BindingTimes> {
    return (await import('./idle-bindings.js')).timeIdleBindings();
  }

  private async show(scene: Scene): Promise<void> {
    this.build(scene);
    await this.contender.whenLoaded?.();
    this.stopwatch.frame(() => undefined);
  }

  private repeat(phase: keyof typeof FRAMES, moreBuilds = 0): number[] {
    const { scene, stopwatch } = this;
    stopwatch.skipsDrawing = phase === 'undrawn';
    if (scene.step) return Array.from({ length: FRAMES[phase] }, () => this.step());
    return Array.from({ length: BUILDS[phase] + moreBuilds }, () => this.build(scene));
  }

  private build(scene: Scene): number {
    this.clear();
    return this.stopwatch.frame(() => {
      this.view = scene.build(this.contender);
      return this.view;
    });
  }

  private step(): number {
    return this.stopwatch.frame(() => {
      this.scene.step?.(this.view as View, this.frame++, this.contender);
      return this.view;
    });
  }

  private clear(): void {
    this.view?.destroy();
    this.view = undefined;
    this.stopwatch.frame(() => undefined);
  }
}
