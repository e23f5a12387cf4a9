import { type Container, EventBoundary, EventSystem, Point as PixiPoint, type Renderer } from 'pixi.js';
import type { Point } from '../../base/values/geometry.js';

function ancestry(container: Container): Container[] {
  return container.parent ? [container, ...ancestry(container.parent)] : [container];
}

function isDrawn({ visible, renderable, culled }: Container): boolean {
  return visible && renderable && !culled;
}

/** Pixi's own hit testing, with the step that applies masks and hit areas laid open. */
class Probe extends EventBoundary {
  isCutOff(container: Container, point: PixiPoint): boolean {
    return this.hitPruneFn(container, point);
  }
}

/** What the scene says of a display's view: whether it is on show, and whether a pointer gets to it. */
export class ScenePresence {
  /** While set, the view counts as hit everywhere, so that only what lies in front of it is found. */
  isProbing = false;
  private readonly probe = new Probe();
  private drawnUnder: Container | undefined;
  private renders = 0;
  private isFresh = false;

  constructor(
    private readonly view: Container,
    private readonly renderer: Renderer,
  ) {}

  /** A game may render several roots, or render into a texture, so being drawn counts for more than being on the stage. */
  noteDrawn(): void {
    this.drawnUnder = this.shownRoot();
    this.isFresh = true;
  }

  /** Once a frame, when all the roots of the last one have been rendered. */
  update(): void {
    const { tick } = this.renderer;
    if (!this.isFresh && tick !== this.renders) this.drawnUnder = undefined;
    this.renders = tick;
    this.isFresh = false;
  }

  get isOnShow(): boolean {
    const root = this.shownRoot();
    const rendered: Container | undefined = this.renderer.lastObjectRendered;
    if (!root || root.destroyed) return false;
    if (!rendered) return root !== this.view.parent;
    return root === rendered || root === this.drawnUnder;
  }

  /** Whether Pixi's hit testing gets to it wherever the pointer is. */
  get isPlainlyThere(): boolean {
    const isOpen = ({ mask, hitArea, parent, eventMode, interactiveChildren }: Container): boolean =>
      !mask && !(hitArea && parent) && eventMode !== 'none' && interactiveChildren !== false;
    return (
      !this.view.destroyed && this.shownRoot() === this.renderer.lastObjectRendered && ancestry(this.view).every(isOpen)
    );
  }

  /** Whether a sprite in the view's place could be hit at a point of the canvas. */
  isReachableAt({ x, y }: Point): boolean {
    // A game that has switched Pixi's events off altogether has not meant its UI.
    if (!this.renderer.events || EventSystem.defaultEventMode === 'none') return true;
    const point = new PixiPoint(x, y);
    const path = ancestry(this.view);
    if (
      path.slice(1).some((at) => at.eventMode === 'none' || !at.interactiveChildren || this.probe.isCutOff(at, point))
    )
      return false;
    this.probe.rootTarget = path.at(-1) as Container;
    this.isProbing = true;
    const hit: Container | undefined = this.probe.hitTest(x, y);
    this.isProbing = false;
    // Under an interactive stage, Pixi gives the stage for any picture in front, such as a crosshair. That is no obstacle.
    return !hit || path.includes(hit);
  }

  /** The indexes from the root down to the view. */
  get path(): number[] {
    return ancestry(this.view)
      .flatMap((at) => at.parent?.getChildIndex(at) ?? [])
      .reverse();
  }

  private shownRoot(): Container | undefined {
    let at = this.view;
    while (isDrawn(at) && at.parent) at = at.parent;
    return isDrawn(at) ? at : undefined;
  }
}
