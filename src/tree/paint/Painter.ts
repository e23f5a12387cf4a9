import type { Assets } from '../../assets/Assets.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { NONE } from '../../markup/definitions.js';
import { Brush } from './Brush.js';
import type { EffectPhase, PaintedEffect, PaintNode } from './PaintNode.js';
import type { Pen } from './Pen.js';
import type { Surface } from './Surface.js';

/** Lets a score gain a digit without moving everything that is drawn after it. */
const SPARE_TEXT_SLOTS = 1;

/** Keeps a surface in step with a tree by redrawing only the subtrees that asked for it. */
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
  /** Lifted elements that were passed over, to be drawn last. */
  private lifted: PaintNode[] = [];

  constructor(
    private readonly surface: Surface,
    private readonly queue: PaintNode[],
    assets: Assets,
    diagnostics: Diagnostics,
  ) {
    this.brush = new Brush(surface, assets, diagnostics);
  }

  /** Another root or another pen than last time redraws everything. */
  paint(root: PaintNode | undefined, pen: Pen): void {
    const isNew = root !== this.root || pen !== this.rootPen;
    if (isNew || this.queue.length > 0) this.redraw(root, pen, isNew);
  }

  /** Apart from `paint`, because a function with closures allocates even when it returns early. */
  private redraw(root: PaintNode | undefined, pen: Pen, isNew: boolean): void {
    this.revision++;
    const queued = this.queue.splice(0);
    const outermost = isNew || root?.isQueued ? undefined : queued.filter((node) => isOutermostIn(root, node));
    for (const node of queued) node.isQueued = false;
    // Every patch is tried even after one has failed, so that all that lack room get it in the same pass.
    if (outermost?.filter((node) => !this.patch(node)).length === 0) return;
    this.root = root;
    this.rootPen = pen;
    this.movedTargets = true;
    do {
      this.surface.begin();
      this.lifted = [];
      if (root) this.paintNode(root, pen);
      for (const node of this.lifted) this.paintNode(node, inheritedPen(node));
    } while (!this.surface.end());
  }

  private patch(node: PaintNode): boolean {
    const { surface } = this;
    const { slotStart, slotEnd } = node;
    surface.begin(slotStart, slotEnd);
    if (this.lifted.length > 0) this.lifted = [];
    this.paintNode(node, inheritedPen(node));
    const needed = surface.position - slotStart;
    if (surface.position > slotEnd) node.slotReserve = needed + (needed >> 1);
    else surface.pad(slotEnd - surface.position);
    node.slotEnd = slotEnd;
    return surface.end() && this.lifted.length === 0;
  }

  private paintNode(node: PaintNode, inherited: Pen): void {
    const { surface } = this;
    node.slotStart = surface.position;
    if (node.visible) this.draw(node, inherited);
    const used = surface.position - node.slotStart;
    const spare = node.slotReserve > 0 || !node.text ? node.slotReserve - used : SPARE_TEXT_SLOTS;
    if (spare > 0) surface.pad(spare);
    node.slotEnd = surface.position;
  }

  private draw(node: PaintNode, inherited: Pen): void {
    const { brush } = this;
    const { childClip } = node.properties;
    const { runningEffects } = node;
    const hasPre = runningEffects !== undefined && hasPhase(runningEffects, 'pre');
    const hasPost = runningEffects !== undefined && hasPhase(runningEffects, 'post');
    this.painted++;
    this.movedTargets ||= node.takesPointer;

    const pen = hasPre ? inherited.copy() : inherited;
    brush.moveTo(node, pen);
    if (hasPre) this.paintEffects(node, 'pre');
    brush.drawBox();
    const childPen = hasPost || childClip ? pen.copy() : pen;
    if (childClip) childPen.clipTo(node);
    if (node.text) brush.drawText(childPen);
    if (hasPost) {
      childPen.clip = pen.clip;
      brush.pen = childPen;
      this.paintEffects(node, 'post');
      if (childClip) childPen.clipTo(node);
    }
    node.pen = pen;
    node.childPen = childPen;

    if (node.children !== NONE) this.paintChildren(node.drawOrder, childPen);
    if (runningEffects && hasPhase(runningEffects, 'overlay')) {
      brush.moveTo(node, pen.copy());
      this.paintEffects(node, 'overlay');
    }
  }

  private paintChildren(children: readonly PaintNode[], pen: Pen): void {
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as PaintNode;
      if (child.lift) this.lifted.push(child);
      else this.paintNode(child, pen);
    }
  }

  private paintEffects(node: PaintNode, phase: EffectPhase): void {
    for (const effect of node.runningEffects ?? []) if (effect.phase === phase) effect.paint(this.brush);
  }
}

function hasPhase(effects: readonly PaintedEffect[], phase: EffectPhase): boolean {
  for (let index = 0; index < effects.length; index++) if (effects[index]?.phase === phase) return true;
  return false;
}

function inheritedPen({ parent, lift }: PaintNode): Pen {
  const inherited = parent?.childPen as Pen;
  if (!lift) return inherited;
  const pen = inherited.copy();
  pen.clip = undefined;
  pen.offsetX += lift.x * pen.scaleX;
  pen.offsetY += lift.y * pen.scaleY;
  return pen;
}

/** Whether a queued node is on show under the root, and not drawn anyway as part of a queued ancestor. */
function isOutermostIn(root: PaintNode | undefined, node: PaintNode): boolean {
  let ancestor = node.parent;
  while (ancestor && ancestor !== root && ancestor.visible && !ancestor.isQueued) ancestor = ancestor.parent;
  return ancestor !== undefined && ancestor === root;
}
