import type { Contender, View } from './Contender.js';
import { FRAME_MS } from './content.js';
import { type Drawing, drawingOf } from './drawing.js';

/** Runs a contender's frames, and times the main thread. */
export class Stopwatch {
  /** In the last frame. */
  drawCalls = 0;
  /** The contender does all its work, and a software GPU is spared most of its own. */
  skipsDrawing = false;
  private readonly drawing: Drawing;

  constructor(private readonly contender: Contender) {
    this.drawing = drawingOf(contender.renderer);
    const target = this.drawing.target as Record<string, (...args: unknown[]) => void>;
    const stopwatch = this;
    for (const name of this.drawing.methods) {
      const draw = target[name];
      target[name] = function (...args): void {
        if (name !== 'clear') stopwatch.drawCalls++;
        if (!stopwatch.skipsDrawing) draw?.apply(this, args);
      };
    }
  }

  /** The milliseconds that a change, the update of the view that it returns, and rendering take together. */
  frame(change: () => View | undefined): number {
    this.drawCalls = 0;
    const start = performance.now();
    this.timedWork(change);
    const milliseconds = performance.now() - start;
    // Otherwise a later frame would wait for this one.
    this.drawing.drain();
    return milliseconds;
  }

  /** The same frame, for a clock outside the page. */
  play(change: () => View | undefined): void {
    this.drawCalls = 0;
    this.timedWork(change);
  }

  /** The last frame, as long as the page has not yielded since. */
  picture(): string {
    return (this.contender.renderer.canvas as HTMLCanvasElement).toDataURL();
  }

  /** A profile counts only what runs beneath the method of this name. */
  private timedWork(change: () => View | undefined): void {
    change()?.update?.(FRAME_MS);
    this.contender.render();
  }
}
