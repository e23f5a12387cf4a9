import type { Direction } from '../../../base/host/keys.js';
import type { Point, Rect } from '../../../base/values/geometry.js';
import { nearestInDirection } from '../../../base/values/nearest.js';
import { revealAround } from '../../../behaviour/input/Focus.js';
import { hitTest } from '../../../behaviour/input/hit-test.js';
import type { UiNode } from '../../../tree/elements/UiNode.js';
import type { Draggable } from './Draggable.js';
import { Droppable } from './Droppable.js';

export function droppableAround(node: UiNode | undefined): Droppable | undefined {
  return node?.closest(({ control }) => control instanceof Droppable)?.control as Droppable | undefined;
}

function centreOf({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** One draggable on its way. It is only drawn elsewhere: until it is dropped, it keeps its place in the tree. */
export class Drag {
  offset: Point = { x: 0, y: 0 };
  /** The droppable that would take it now. */
  target: Droppable | undefined;
  private readonly node: UiNode;

  constructor(
    private readonly draggable: Draggable,
    private readonly canDrop: boolean,
  ) {
    this.node = draggable.element.node;
    this.node.setLift(this.offset);
  }

  /** Moves on, and aims at what is under the point that it is held by, or else under its centre. */
  moveBy({ x, y }: Point, grip = centreOf(this.node)): void {
    this.place({ x: this.offset.x + x, y: this.offset.y + y });
    this.aim(this.acceptingAt(grip) ?? this.acceptingAt(centreOf(this.node)));
  }

  /** Goes to the next droppable in a direction that would take it. False if there is none. */
  jump(direction: Direction): boolean {
    const { node, offset } = this;
    const candidates: UiNode[] = [];
    for (const root of this.roots()) {
      root.walk((at) => {
        if (at.control instanceof Droppable && this.accepts(at.control)) candidates.push(at);
      });
    }
    const { x, y, width, height } = node;
    const from = this.target?.element.node ?? { x: x + offset.x, y: y + offset.y, width, height };
    const next = nearestInDirection<UiNode>(from, candidates, direction);
    if (!next) return false;
    revealAround(next);
    const [start, end] = [centreOf(this.draggable.element.getBox()), centreOf(next)];
    this.place({ x: end.x - start.x, y: end.y - start.y });
    this.aim(droppableAround(next));
    return true;
  }

  end(): void {
    this.target?.highlight(false);
    this.node.setLift(undefined);
  }

  private place({ x, y }: Point): void {
    this.offset = { x: Math.round(x), y: Math.round(y) };
    this.node.setLift(this.offset);
  }

  private aim(target: Droppable | undefined): void {
    if (target === this.target) return;
    this.target?.highlight(false);
    this.target = target;
    target?.highlight(true);
  }

  private acceptingAt(point: Point): Droppable | undefined {
    const { node, offset } = this;
    const at = node.parent?.childPen?.toScreen({ x: point.x + offset.x, y: point.y + offset.y, width: 0, height: 0 });
    const hits = this.roots().map((root) => at && hitTest(root, at.x, at.y, (hit) => !hit.isWithin(node)));
    const droppable = droppableAround(hits.findLast(Boolean));
    return droppable && this.accepts(droppable) ? droppable : undefined;
  }

  private accepts(droppable: Droppable): boolean {
    return this.canDrop && droppable.accepts(this.draggable);
  }

  private roots(): readonly UiNode[] {
    return this.draggable.element.engine.popups.inputRoots();
  }
}
