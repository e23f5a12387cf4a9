import { intersect, type Rect } from '../../base/values/geometry.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { rotateAbout } from '../../tree/paint/Pen.js';

/** Where an element was last drawn, in the screen's pixels. */
export interface DrawnBox extends Rect {
  /** False if it is scrolled or cut out of sight. */
  readonly isInView: boolean;
}

/** The box around an element that is turned. Before it has been drawn, its place in the layout. */
export function drawnBoxOf(node: UiNode): DrawnBox {
  const { pen, root } = node;
  const screenPen = root.pen;
  if (!pen || !screenPen) return { x: node.x, y: node.y, width: node.width, height: node.height, isInView: true };
  const box = pen.toScreen(node);
  const corners = [0, 1, 2, 3].map((corner) => {
    let point = { x: box.x + box.width * (corner % 2), y: box.y + box.height * (corner >> 1) };
    for (let turn = pen.turn; turn; turn = turn.outer) point = rotateAbout(turn, turn.angle, point);
    return screenPen.toLayout(point.x, point.y);
  });
  const [across, down] = [corners.map(({ x }) => Math.round(x)), corners.map(({ y }) => Math.round(y))];
  const [x, y] = [Math.min(...across), Math.min(...down)];
  const drawn = { x, y, width: Math.max(...across) - x, height: Math.max(...down) - y };
  const meets = (a: Rect, b: Rect): boolean => {
    const { width, height } = intersect(a, b);
    return (width > 0 || a.width <= 0) && (height > 0 || a.height <= 0);
  };
  return { ...drawn, isInView: meets(box, pen.clip ?? box) && meets(drawn, root) };
}

/** Tells what floats beside an element, such as a hint, when that element is drawn elsewhere or the screen is resized. */
export class Anchors {
  private readonly watchers = new Set<{ readonly node: UiNode; readonly moved: () => void; last?: string }>();
  private revision = -1;

  watch(node: UiNode, moved: () => void): () => void {
    const watcher = { node, moved };
    this.watchers.add(watcher);
    return () => this.watchers.delete(watcher);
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
