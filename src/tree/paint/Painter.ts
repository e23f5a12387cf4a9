import { isSameRect } from '../../base/values/geometry.js';
import { NONE } from '../../markup/definitions.js';
import { Brush, type Supplies } from './Brush.js';
import { ChildGroup } from './ChildGroup.js';
import { drawOverlay, drawOwn } from './draw-element.js';
import type { PaintNode } from './PaintNode.js';
import type { Pen } from './Pen.js';
import { followReach } from './reach.js';
import type { Surface } from './Surface.js';

/** Lets a score gain a digit without moving everything that is drawn after it. */
const SPARE_TEXT_SLOTS = 1;
/** Likewise lets an element with a group begin to turn, or to lose its colour. */
const SPARE_GROUP_SLOTS = 2;
/** Fewer descendants than this are as quickly drawn again as moved. */
const WORTH_A_GROUP = 16;

/** Keeps a surface in step with a tree by redrawing only what asked for it. */
export class Painter {
  /** Elements drawn so far. */
  painted = 0;
  /** Rises whenever the picture may have changed. */
  revision = 0;
  /** Set when something that takes the pointer was drawn, so hover may have changed. The reader clears it. */
  movedTargets = false;
  private readonly brush: Brush;
  private root: PaintNode | undefined;
  private rootPen: Pen | undefined;
  /** Lifted elements are passed over, and drawn last. */
  private readonly lifted = new Set<PaintNode>();

  constructor(
    private readonly surface: Surface,
    private readonly queue: PaintNode[],
    supplies: Supplies,
  ) {
    this.brush = new Brush(surface, supplies);
  }

  /** Another root or another pen than last time redraws everything. */
  paint(root: PaintNode | undefined, pen: Pen): void {
    const isNew = root !== this.root || pen !== this.rootPen;
    if (!isNew && this.queue.length === 0) return;
    this.revision++;
    const queued = this.queue.splice(0);
    if (!isNew && !root?.stale && this.patchAll(queued)) return;
    for (const node of queued) node.stale = undefined;
    this.root = root;
    this.rootPen = pen;
    this.movedTargets = true;
    do {
      this.surface.begin();
      this.lifted.clear();
      if (root) this.paintNode(root, pen);
      for (const node of this.lifted) this.paintNode(node, node.parent?.childPen as Pen);
    } while (!this.surface.end());
  }

  private patchAll(queued: readonly PaintNode[]): boolean {
    let fits = true;
    const lifts = this.lifted.size;
    // Every patch is tried even after one has failed, so that all that lack room get it in the same pass.
    for (const node of queued) {
      if (node.stale && isOnShowIn(this.root, node)) fits = this.patchFromOutside(node) && fits;
      else node.stale = undefined;
    }
    // They are drawn with copies of the groups around them.
    for (const node of this.lifted) fits &&= lifts === this.lifted.size && this.patch(node, true);
    return fits;
  }

  /** An ancestor comes first, because drawing it may draw the element too. */
  private patchFromOutside(node: PaintNode): boolean {
    if (node.parent && !this.patchFromOutside(node.parent)) return false;
    return !node.stale || this.patch(node, node.stale === 'own');
  }

  private patch(node: PaintNode, triesOwn: boolean): boolean {
    const { reach } = node;
    // What has moved before is likely to move again, and without a group takes its children along.
    const maySpareChildren = triesOwn && node.children.length > 0 && node.visible && (node.group || !node.hasMoved);
    const fits = (maySpareChildren && this.patchOwn(node)) || this.patchWhole(node);
    if (reach) followReach(node, reach);
    return fits;
  }

  private patchWhole(node: PaintNode): boolean {
    const { surface } = this;
    const { slotStart, slotEnd } = node;
    // What is lifted within it lies elsewhere, and may be gone.
    for (const other of this.lifted) if (!isOnShowIn(this.root, other) || isAround(node, other)) return false;
    surface.begin(slotStart, slotEnd);
    this.paintNode(node, node.parent?.childPen as Pen);
    const needed = surface.position - slotStart;
    if (surface.position > slotEnd) node.slotReserve = needed + (needed >> 1);
    node.slotEnd = slotEnd;
    return this.endAt(slotEnd);
  }

  /** Draws an element again, and leaves its children as they are. False if they cannot stay so. */
  private patchOwn(node: PaintNode): boolean {
    const { surface } = this;
    const { group, slotStart, childStart } = node;
    const before = node.childPen as Pen;
    surface.begin(slotStart, childStart);
    const pen = this.drawOwn(node, node.parent?.childPen as Pen);
    const ownEnd = group ? childStart - 1 : childStart;
    if (surface.position > ownEnd) node.ownReserve = surface.position - slotStart;
    const isSame = pen.hasTransformOf(before) && pen.alpha === before.alpha && isSameRect(pen.clip, before.clip);
    node.hasMoved ||= !isSame;
    if (surface.position > ownEnd || !(group ? group.follow(pen) : isSame && pen.hasInkOf(before))) return false;
    surface.pad(ownEnd - surface.position);
    if (group) surface.group(group);
    this.movedTargets ||= group !== undefined;
    if (!surface.end()) return false;
    if (!node.runningEffects && node.childEnd === node.slotEnd) return true;
    surface.begin(node.childEnd, node.slotEnd);
    drawOverlay(this.brush, node);
    return this.endAt(node.slotEnd);
  }

  private endAt(slot: number): boolean {
    this.surface.pad(slot - this.surface.position);
    return this.surface.end();
  }

  private paintNode(node: PaintNode, inherited: Pen): void {
    const { surface } = this;
    node.slotStart = surface.position;
    node.stale = node.reach = node.childReaches = undefined;
    if (node.visible) this.draw(node, inherited);
    const used = surface.position - node.slotStart;
    const spare = node.slotReserve > 0 || !node.text ? node.slotReserve - used : SPARE_TEXT_SLOTS;
    if (spare > 0) surface.pad(spare);
    node.slotEnd = surface.position;
  }

  private draw(node: PaintNode, inherited: Pen): void {
    const { surface } = this;
    const pen = this.drawOwn(node, inherited);
    const group = deservesGroup(node) ? new ChildGroup(node, pen, this.rootPen as Pen) : undefined;
    const spare = Math.max(node.slotStart + node.ownReserve - surface.position, group ? SPARE_GROUP_SLOTS : 0);
    if (spare > 0) surface.pad(spare);
    if (group) surface.group(group);
    node.group = group;
    node.childPen = group?.pen ?? pen;
    node.childStart = surface.position;
    const children = node.children === NONE ? NONE : node.drawOrder;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as PaintNode;
      if (child.lift) this.lifted.add(child);
      else this.paintNode(child, node.childPen);
    }
    node.childEnd = surface.position;
    drawOverlay(this.brush, node);
  }

  private drawOwn(node: PaintNode, inherited: Pen): Pen {
    this.painted++;
    this.movedTargets ||= node.takesPointer;
    node.stale = node.reach = undefined;
    return drawOwn(this.brush, node, inherited);
  }
}

function deservesGroup(node: PaintNode): boolean {
  if (node.children.length === 0 || !node.parent) return false;
  return node.isMadeToMove || ((node.hasMoved || node.mayMove) && countDown(node, WORTH_A_GROUP) <= 0);
}

/** Takes an element's descendants off a number, but stops at 0. */
function countDown({ children }: PaintNode, from: number): number {
  let left = from - children.length;
  for (let index = 0; index < children.length && left > 0; index++)
    left = countDown(children[index] as PaintNode, left);
  return left;
}

function isAround(outer: PaintNode, { parent }: PaintNode): boolean {
  return parent !== undefined && (parent === outer || isAround(outer, parent));
}

function isOnShowIn(root: PaintNode | undefined, node: PaintNode): boolean {
  let ancestor = node.parent;
  while (ancestor && ancestor !== root && ancestor.visible) ancestor = ancestor.parent;
  return ancestor !== undefined && ancestor === root;
}
