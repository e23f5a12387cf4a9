import { type Container, Point as PixiPoint, type Renderer } from 'pixi.js';
import type { Point } from '../../base/values/geometry.js';
import { InputHub, type InputTarget } from '../input/InputHub.js';

/** False while a container is hidden or has no parent. */
export function isOnShow(container: Container): boolean {
  let at = container;
  while (at.visible && at.parent) at = at.parent;
  return at.visible && at !== container;
}

/** The indexes from the stage down to a container. */
function pathTo(container: Container): number[] {
  const { parent } = container;
  return parent ? [...pathTo(parent), parent.getChildIndex(container)] : [];
}

function topmostFirst(a: readonly number[], b: readonly number[]): number {
  const level = a.findIndex((index, depth) => index !== b[depth]);
  return level < 0 ? b.length - a.length : (b[level] ?? -1) - (a[level] ?? -1);
}

const byRenderer = new WeakMap<Renderer, CanvasInput>();

/** The input that all displays on one canvas share. It listens for as long as there is a display. */
export class CanvasInput {
  readonly hub: InputHub;
  private readonly displays: { readonly container: Container; readonly target: InputTarget }[] = [];
  private readonly listening = new AbortController();

  static of(renderer: Renderer): CanvasInput {
    const input = byRenderer.get(renderer) ?? new CanvasInput(renderer);
    byRenderer.set(renderer, input);
    return input;
  }

  private constructor(private readonly renderer: Renderer) {
    const canvas = renderer.canvas as HTMLCanvasElement;
    const toCanvas = (clientX: number, clientY: number): Point => {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      return {
        x: ((clientX - left) * renderer.screen.width) / width,
        y: ((clientY - top) * renderer.screen.height) / height,
      };
    };
    this.hub = new InputHub(canvas, () => this.targets(), toCanvas, this.listening.signal);
  }

  add(container: Container, target: Omit<InputTarget, 'toLocal'>): void {
    const toLocal = (point: Point): Point => {
      const { x, y } = container.toLocal(new PixiPoint(point.x, point.y));
      return { x, y };
    };
    this.displays.push({ container, target: { ...target, toLocal } });
  }

  remove(container: Container): void {
    this.displays.splice(
      this.displays.findIndex((display) => display.container === container),
      1,
    );
    if (this.displays.length > 0) return;
    this.listening.abort();
    byRenderer.delete(this.renderer);
  }

  /** Every display calls this in its frame; the first one's call counts. */
  update(container: Container, milliseconds: number): void {
    if (this.displays[0]?.container === container) this.hub.update(milliseconds);
  }

  private targets(): InputTarget[] {
    return this.displays
      .filter(({ container }) => isOnShow(container))
      .map(({ container, target }) => ({ path: pathTo(container), target }))
      .sort((a, b) => topmostFirst(a.path, b.path))
      .map(({ target }) => target);
  }
}
