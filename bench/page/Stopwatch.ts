import type { WebGLRenderer } from 'pixi.js';
import type { Contender, View } from './Contender.js';
import { FRAME_MS } from './content.js';

const DRAW_METHODS = ['clear', 'drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'] as const;

/** Runs a contender's frames, and times the main thread. */
export class Stopwatch {
  /** In the last frame. */
  drawCalls = 0;
  /** The contender does all its work, and a software GPU is spared most of its own. */
  skipsDrawing = false;
  private readonly gl: WebGL2RenderingContext;
  private readonly pixel = new Uint8Array(4);

  constructor(private readonly contender: Contender) {
    this.gl = (contender.renderer as WebGLRenderer).gl;
    for (const name of DRAW_METHODS) {
      const draw: (...args: never[]) => void = this.gl[name].bind(this.gl);
      this.gl[name] = (...args: unknown[]): void => {
        if (name !== 'clear') this.drawCalls++;
        if (!this.skipsDrawing) draw(...(args as never[]));
      };
    }
  }

  /** The milliseconds that a change, the update of the view that it returns, and rendering take together. */
  frame(change: () => View | undefined): number {
    this.drawCalls = 0;
    const start = performance.now();
    this.timedWork(change);
    const milliseconds = performance.now() - start;
    this.drainGpu();
    return milliseconds;
  }

  /** The same frame, for a clock outside the page. */
  play(change: () => View | undefined): void {
    this.drawCalls = 0;
    this.timedWork(change);
  }

  /** The last frame, as long as the page has not yielded since. */
  picture(): string {
    return (this.gl.canvas as HTMLCanvasElement).toDataURL();
  }

  /** A profile counts only what runs beneath the method of this name. */
  private timedWork(change: () => View | undefined): void {
    change()?.update?.(FRAME_MS);
    this.contender.render();
  }

  /** Chromium's `finish` does not wait, but reading a pixel does. Otherwise a later frame would wait for this one. */
  private drainGpu(): void {
    const { gl } = this;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, this.pixel);
  }
}
