import type { Control, Element, Point, Rect } from '../../../api/index.js';
import type { Direction } from '../../../base/host/keys.js';
import { nearestInDirection } from '../../../base/values/nearest.js';
import { type ControlType, closest, controlAround, walk } from '../traverse.js';

export interface DropTarget {
  readonly element: Element;
  highlight(isOn: boolean): void;
}

function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** One element on its way. It is only drawn elsewhere: until it is dropped, it keeps its place in the tree. */
export class Drag<Target extends Control & DropTarget> {
  offset: Point = { x: 0, y: 0 };
  /** What would take it now. */
  target: Target | undefined;

  constructor(
    private readonly element: Element,
    private readonly targetType: ControlType<Target>,
    private readonly accepts: (target: Target) => boolean,
  ) {
    element.internals.lift(this.offset);
  }

  /** Moves on, and aims at what is under the point that it is held by, or else under its centre. */
  moveBy({ x, y }: Point, grip = centreOf(this.element.internals.box)): void {
    this.place({ x: this.offset.x + x, y: this.offset.y + y });
    this.aim(this.acceptingAt(grip) ?? this.acceptingAt(centreOf(this.element.internals.box)));
  }

  /** Goes to the next target in a direction that would take it. False if there is none. */
  jump(direction: Direction): boolean {
    const { element, offset } = this;
    const candidates: (Rect & { target: Target })[] = [];
    walk(closest(element, (outer) => !outer.getParent()) ?? element, (other) => {
      const target = other.getNiftyControl(this.targetType);
      if (target && other.internals.isReachable && this.accepts(target))
        candidates.push({ ...other.internals.box, target });
    });
    const { box } = element.internals;
    const from = this.target?.element.internals.box ?? { ...box, x: box.x + offset.x, y: box.y + offset.y };
    const next = nearestInDirection(from, candidates, direction)?.target;
    if (!next) return false;
    next.element.scrollIntoView();
    const [start, end] = [centreOf(element.getBox()), centreOf(next.element.getBox())];
    this.place({ x: end.x - start.x, y: end.y - start.y });
    this.aim(next);
    return true;
  }

  end(): void {
    this.target?.highlight(false);
    this.element.internals.lift(undefined);
  }

  private place({ x, y }: Point): void {
    this.offset = { x: Math.round(x), y: Math.round(y) };
    this.element.internals.lift(this.offset);
  }

  private aim(target: Target | undefined): void {
    if (target === this.target) return;
    this.target?.highlight(false);
    this.target = target;
    target?.highlight(true);
  }

  private acceptingAt({ x, y }: Point): Target | undefined {
    const beneath = this.element.internals.elementBeneath({ x: x + this.offset.x, y: y + this.offset.y });
    const target = controlAround(beneath, this.targetType);
    return target && this.accepts(target) ? target : undefined;
  }
}
