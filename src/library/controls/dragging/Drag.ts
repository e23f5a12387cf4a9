import type { Control, Element, Point, Rect } from '../../../api/index.js';
import type { Direction } from '../../../base/host/keys.js';
import { centreOf } from '../../../base/values/geometry.js';
import { nearestInDirection } from '../../../base/values/nearest.js';
import { ListControl } from '../lists/ListControl.js';
import { type ControlType, closest, controlAround, walk } from '../traverse.js';
import { scrollAtEdge } from './scroll-at-edge.js';

export interface DropTarget {
  readonly element: Element;
  highlight(isOn: boolean): void;
}

/** One element on its way. It is only drawn elsewhere: until it is dropped, it keeps its place in the tree. */
export class Drag<Target extends Control & DropTarget> {
  offset: Point = { x: 0, y: 0 };
  /** What would take it now. */
  target: Target | undefined;
  /** The point of its layout that a pointer holds it at, and how far into it that is. */
  private hold: { readonly at: Point; readonly grip: Point } | undefined;
  /** How far its own transforms, or what it follows, draw its centre from its place. */
  private shift: Point = { x: 0, y: 0 };
  /** The target that keys have put it on, and that it stays over. */
  private perch: Target | undefined;
  private readonly stopWatching: () => void;

  constructor(
    private readonly element: Element,
    private readonly targetType: ControlType<Target>,
    private readonly accepts: (target: Target) => boolean,
  ) {
    this.readShift();
    this.stopWatching = element.internals.watchDrawnBox(() => this.readShift());
    element.internals.lift(this.offset);
  }

  /** Has the point `grip` of it lie at a point of its parent's layout. */
  holdAt(at: Point, grip: Point): void {
    this.hold = { at, grip };
    this.follow();
  }

  /** Keeps it under the pointer when its place in the layout has moved, as by scrolling. */
  follow(): void {
    if (!this.hold) return;
    const { at, grip } = this.hold;
    const box = this.element.getBox();
    this.place({ x: at.x - grip.x - box.x, y: at.y - grip.y - box.y });
    this.aim(this.acceptingAt(at) ?? this.acceptingAt(this.centre));
  }

  /** For every frame. */
  update(): void {
    if (!this.hold) {
      this.stayOnPerch();
      return;
    }
    const { at } = this.hold;
    const { x, y } = this.displacement;
    scrollAtEdge(this.element.internals.elementBeneath(at), { x: at.x + x, y: at.y + y });
    this.follow();
  }

  moveBy({ x, y }: Point): void {
    this.perch = undefined;
    this.place({ x: this.offset.x + x, y: this.offset.y + y });
    this.aim(this.acceptingAt(this.centre));
  }

  /** Goes to the next target in a direction that would take it. False if there is none. */
  jump(direction: Direction): boolean {
    const { element } = this;
    const over = this.target?.element ?? element;
    controlAround(over, ListControl)?.buildBeyond(over, direction);
    const { offset, shift } = this;
    const candidates: (Rect & { target: Target })[] = [];
    walk(closest(element, (outer) => !outer.getParent()) ?? element, (other) => {
      const target = other.getNiftyControl(this.targetType);
      if (target && other.internals.isReachable && this.accepts(target))
        candidates.push({ ...other.internals.drawnBox, target });
    });
    const { box } = element.internals;
    const { x, y } = this.displacement;
    const from = this.target?.element.internals.drawnBox ?? {
      ...box,
      x: box.x + offset.x + shift.x + x,
      y: box.y + offset.y + shift.y + y,
    };
    const next = nearestInDirection(from, candidates, direction)?.target;
    if (!next) return false;
    next.element.scrollIntoView();
    element.internals.catchUp();
    this.perch = next;
    this.stayOnPerch();
    this.aim(next);
    return true;
  }

  end(): void {
    this.stopWatching();
    this.target?.highlight(false);
    this.element.internals.lift(undefined);
  }

  /** How far effects around it draw its layout from its place. */
  private get displacement(): Point {
    const { box, drawnBox } = (this.element.getParent() ?? this.element).internals;
    const [laidOut, drawn] = [centreOf(box), centreOf(drawnBox)];
    return { x: drawn.x - laidOut.x, y: drawn.y - laidOut.y };
  }

  /** Where its centre is now, in its parent's layout. */
  private get centre(): Point {
    const { x, y } = centreOf(this.element.internals.box);
    return { x: x + this.offset.x + this.shift.x, y: y + this.offset.y + this.shift.y };
  }

  private readShift(): void {
    const { internals } = this.element;
    const [drawn, { x, y }] = [internals.toParent(centreOf(internals.drawnBox)), centreOf(internals.box)];
    this.shift = { x: drawn.x - x - this.offset.x, y: drawn.y - y - this.offset.y };
  }

  private stayOnPerch(): void {
    if (!this.perch || this.perch.element.isRemoved()) return;
    const { centre, offset } = this;
    const goal = this.element.internals.toParent(centreOf(this.perch.element.internals.drawnBox));
    const [x, y] = [goal.x - centre.x, goal.y - centre.y];
    // Drawn boxes are rounded, and chasing that would make it tremble.
    if (Math.abs(x) > 1 || Math.abs(y) > 1) this.place({ x: offset.x + x, y: offset.y + y });
  }

  private place({ x, y }: Point): void {
    if (Math.round(x) === this.offset.x && Math.round(y) === this.offset.y) return;
    this.offset = { x: Math.round(x), y: Math.round(y) };
    this.element.internals.lift(this.offset);
  }

  private aim(target: Target | undefined): void {
    if (target === this.target) return;
    this.target?.highlight(false);
    this.target = target;
    target?.highlight(true);
  }

  private acceptingAt(point: Point): Target | undefined {
    const beneath = this.element.internals.elementBeneath(point);
    const target = controlAround(beneath, this.targetType);
    return target && this.accepts(target) ? target : undefined;
  }
}
