import type { Point, Rect } from '../../base/values/geometry.js';
import { toPixels } from '../../base/values/size.js';
import type { HoverArea } from '../../markup/schema/hover-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Animator } from './Animator.js';

/** Hover effects with an area of their own follow the pointer, whatever it is over. */
export class HoverAreas {
  /** The elements on show that have such effects. */
  readonly nodes = new Set<UiNode>();

  constructor(
    private readonly animator: Animator,
    private readonly inputRoots: () => readonly UiNode[],
  ) {}

  pointAt(pointer: Point | undefined): void {
    const roots = this.nodes.size > 0 ? this.inputRoots() : [];
    for (const node of this.nodes) {
      const isReachable = node.isUsable && roots.some((root) => node.isWithin(root));
      this.follow(node, isReachable ? pointer : undefined);
    }
  }

  private follow(node: UiNode, pointer: Point | undefined): void {
    const point = pointer && node.parent?.childPen?.toLayout(pointer.x, pointer.y);
    for (const prepared of this.animator.effectsFor(node, 'onHover')) {
      if (!prepared.hoverArea) continue;
      const strength = point && falloffAt(prepared.hoverArea, node, point);
      const run = this.animator.setRunning(node, prepared, strength !== undefined);
      if (!run || run.strength === strength) continue;
      run.strength = strength as number;
      node.repaintOwn();
    }
  }
}

/** From 1 at the centre of a hover area to 0 at its edge; undefined outside it. */
function falloffAt(area: HoverArea, box: Rect, point: Point): number | undefined {
  const width = area.hoverWidth ? toPixels(area.hoverWidth, box.width) : box.width;
  const height = area.hoverHeight ? toPixels(area.hoverHeight, box.height) : box.height;
  const across = Math.abs(point.x - box.x - box.width / 2) / (width / 2);
  const down = Math.abs(point.y - box.y - box.height / 2) / (height / 2);
  if (!(across <= 1 && down <= 1)) return undefined;
  const distance = { none: 0, horizontal: across, vertical: down, both: Math.hypot(across, down) };
  return area.hoverFalloffType === 'linear' ? Math.max(0, 1 - distance[area.hoverFalloffConstraint]) : 1;
}
