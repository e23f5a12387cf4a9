import type { Renderer, WebGLRenderer } from 'pixi.js';

/** What a stopwatch needs of the API under a renderer. */
export interface Drawing {
  /** The object whose methods draw, and their names. */
  readonly target: object;
  readonly methods: readonly string[];
  /** Waits until all has been drawn. Chromium's `finish` does not, but reading a pixel does. */
  drain(): void;
}

export function drawingOf(renderer: Renderer): Drawing {
  const canvas = renderer.canvas as HTMLCanvasElement;
  if (renderer.name === 'webgl') {
    const { gl } = renderer as WebGLRenderer;
    const pixel = new Uint8Array(4);
    return {
      target: gl,
      methods: ['clear', 'drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'],
      drain: () => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel),
    };
  }
  const copy = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const drain = (): void => {
    copy?.drawImage(canvas, 0, 0);
    copy?.getImageData(0, 0, 1, 1);
  };
  return renderer.name === 'webgpu'
    ? { target: GPURenderPassEncoder.prototype, methods: ['draw', 'drawIndexed'], drain }
    : { target: canvas.getContext('2d') as object, methods: ['drawImage', 'fill', 'fillRect', 'stroke'], drain };
}
