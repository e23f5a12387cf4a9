import { type BenchPage, type Run, type SceneName, WARM_UP_ROUND } from '../protocol.js';
import type { Contender, View } from './Contender.js';
import { createGrid } from './content.js';
import { Stopwatch } from './Stopwatch.js';
import { SCENES, type Scene } from './scenes.js';

/** With an even number of frames before the timed ones and an odd number of those, `resize` ends at its other size. */
const FRAMES = { undrawn: WARM_UP_ROUND, drawn: 4, timed: 21, profiled: 250 } as const;
const BUILDS = { undrawn: 2, drawn: 1, timed: 5, profiled: 10 } as const;

export class SceneRunner implements BenchPage {
  private readonly stopwatch: Stopwatch;
  private scene: Scene = SCENES.build;
  private view: View | undefined;
  private frame = 0;
  private before = '';

  constructor(private readonly contender: Contender) {
    this.stopwatch = new Stopwatch(contender);
  }

  async warmUp(name: SceneName, frames: number): Promise<void> {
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

  exercise(): void {
    this.repeat('profiled');
  }

  showRows(rows: number): Promise<void> {
    return this.show({ build: (contender) => contender.inventory(createGrid(rows)) });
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
