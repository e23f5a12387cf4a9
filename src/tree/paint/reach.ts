// Where the pointer can meet something in each subtree, so that a hit test passes over the others.
import { contains, type Point, type Rect } from '../../base/values/geometry.js';
import type { PaintNode } from './PaintNode.js';

const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };
const EVERYWHERE: Rect = { x: -(2 ** 32), y: -(2 ** 32), width: 2 ** 33, height: 2 ** 33 };

function union(a: Rect, b: Rect): Rect {
  if (a === NOWHERE || b === EVERYWHERE) return b;
  if (b === NOWHERE || a === EVERYWHERE) return a;
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

/** From its parent's corner, which keeps it true while anything further out moves. */
function reachOf(node: PaintNode): Rect {
  if (node.reach) return node.reach;
  const { x, y, width, height, parent } = node;
  const own = node.visible && node.takesPointer ? { x: 0, y: 0, width, height } : NOWHERE;
  const all = node.visible ? union(own, childReachesOf(node)[1] ?? NOWHERE) : NOWHERE;
  if (all === NOWHERE) node.reach = NOWHERE;
  else if (all === EVERYWHERE || node.isDisplaced || !parent) node.reach = EVERYWHERE;
  else node.reach = { ...all, x: all.x + x - parent.x, y: all.y + y - parent.y };
  return node.reach;
}

/** A binary tree in an array: entry 1 is for all the children, and entries 2n and 2n + 1 for the halves of entry n. */
function childReachesOf(node: PaintNode): readonly Rect[] {
  if (node.childReaches) return node.childReaches;
  const children = node.drawOrder;
  const leaves = children.length > 0 ? 2 ** Math.ceil(Math.log2(children.length)) : 0;
  const tree = new Array<Rect>(2 * leaves).fill(NOWHERE);
  for (const [index, child] of children.entries()) tree[leaves + index] = reachOf(child);
  for (let at = leaves - 1; at > 0; at--) tree[at] = union(tree[2 * at] as Rect, tree[2 * at + 1] as Rect);
  node.childReaches = tree;
  return tree;
}

/** Asks the children that may have something at a point of the layout, topmost first, until one has. */
export function findAmongChildren<N extends PaintNode>(
  node: N,
  point: Point,
  ask: (child: N) => N | undefined,
): N | undefined {
  const tree = childReachesOf(node);
  const leaves = tree.length / 2;
  const search = (at: number): N | undefined => {
    const reach = tree[at] ?? NOWHERE;
    if (reach !== EVERYWHERE && !contains(reach, point.x - node.x, point.y - node.y)) return undefined;
    const child = at < leaves ? undefined : (node.drawOrder[at - leaves] as N | undefined);
    return child ? ask(child) : (search(2 * at + 1) ?? search(2 * at));
  };
  return search(1);
}

/** For after a subtree has been drawn again, with the reach that it had. */
export function followReach(node: PaintNode, before: Rect): void {
  const { x, y, width, height } = reachOf(node);
  if (x === before.x && y === before.y && width === before.width && height === before.height) return;
  for (let outer = node.parent; outer; outer = outer.parent) outer.reach = outer.childReaches = undefined;
}
