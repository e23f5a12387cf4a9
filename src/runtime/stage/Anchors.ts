import type { Rect } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { cutTo } from '../../tree/paint/Pen.js';

/** Where an element was last drawn, in the screen's pixels. */
export interface DrawnBox extends Rect {
  /** False if it is scrolled or cut out of sight. */
  readonly isInView: boolean;
}

/** The box around an element that is turned. While it is not drawn, its place in the layout. */
export function drawnBoxOf(node: UiNode): DrawnBox {
  const { pen, root } = node;
  const screenPen = root.pen;
  if (!pen || !screenPen || !node.isShown)
    return { x: node.x, y: node.y, width: node.width, height: node.height, isInView: true };
  const box = pen.toScreen(node);
  const [from, to] = [screenPen.toLayout(box.x, box.y), screenPen.toLayout(box.x + box.width, box.y + box.height)];
  const [x, y] = [Math.round(from.x), Math.round(from.y)];
  const drawn = { x, y, width: Math.round(to.x) - x, height: Math.round(to.y) - y };
  return { ...drawn, isInView: pen.showsAnyOf(node) && cutTo(root, drawn) !== undefined };
}

/** Tells what floats beside an element, such as a hint, when that element is drawn elsewhere or the screen is resized. */
export class Anchors {
  /** Called before each drawing, for what hangs on something that cannot announce its changes. */
  readonly leaders = new Set<() => void>();
  private readonly watchers = new Set<{ readonly node: UiNode; readonly moved: () => void; last?: string }>();
  private revision = -1;

  watch(node: UiNode, moved: () => void): () => void {
    const watcher = { node, moved };
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
  }

  /** Tells whether there are any. */
  lead(): boolean {
    if (this.leaders.size === 0) return false;
    for (const leader of this.leaders) leader();
    return true;
  }

  /** For after each drawing, with the painter's revision. Tells whether any was told. */
  follow(root: UiNode | undefined, revision: number): boolean {
    if (this.watchers.size === 0 || revision === this.revision) return false;
    this.revision = revision;
    let hasTold = false;
    for (const watcher of [...this.watchers]) {
      const { node } = watcher;
      if (node.isDisposed) this.watchers.delete(watcher);
      if (!this.watchers.has(watcher) || node.root !== root) continue;
      const now = [...Object.values(drawnBoxOf(node)), root.width, root.height].join();
      if (now === watcher.last) continue;
      watcher.last = now;
      watcher.moved();
      hasTold = true;
    }
    return hasTold;
  }
}
