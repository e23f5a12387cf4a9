import type { Point, Rect } from '../../base/values/geometry.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { pictureBox } from '../host/picture-box.js';
import type { Exposed } from './accessible-tree.js';
import { MirrorNode } from './MirrorNode.js';
import { NativeField } from './NativeField.js';

/** Where a UI is drawn. */
export interface MirrorSite {
  readonly canvas: HTMLCanvasElement;
  readonly takesKeys: boolean;
  /** From the display's pixels to shares of the canvas, from 0 to 1. */
  toShare(point: Point): Point;
}

/** The DOM's copy of a UI, in one unseen box over the canvas. The box is in the page only while it holds anything. */
export class MirrorTree {
  readonly root = document.createElement('div');
  readonly nodes = new Map<UiNode, MirrorNode>();
  private offset: Point = { x: 0, y: 0 };

  constructor(
    private readonly engine: Engine,
    private readonly site: MirrorSite,
    private readonly afterEdit: () => void,
  ) {
    this.root.style.cssText =
      'all:initial;position:absolute;left:0;top:0;contain:strict;overflow:clip;opacity:0;pointer-events:none';
  }

  /** Drops the mirror nodes of all other elements. */
  keepOnly(exposed: readonly Exposed[]): void {
    const kept = new Set(exposed.map(({ node }) => node));
    for (const [node, mirrored] of this.nodes) {
      if (kept.has(node)) continue;
      this.nodes.delete(node);
      mirrored.dom.remove();
    }
    if (kept.size === 0) this.root.remove();
    else this.coverCanvas();
  }

  /** Brings one mirror node up to date, and returns how many changes that took. */
  write({ node, parent, accessible }: Exposed): number {
    const mirrored = this.nodes.get(node) ?? this.create(node);
    if (!mirrored.dom.parentNode) this.holderOf(parent).append(mirrored.dom);
    const tabindex = node.properties.focusable && node.isEnabled ? (this.site.takesKeys ? 0 : -1) : undefined;
    return mirrored.write(accessible, tabindex, this.locate);
  }

  /** Puts a mirror node next after another, or first in its group. */
  order({ node, parent }: Exposed, previous: Exposed | undefined): void {
    const dom = this.nodes.get(node)?.dom;
    const holder = this.holderOf(parent);
    const before = previous && this.nodes.get(previous.node)?.dom;
    const next = before?.parentNode === holder ? before.nextElementSibling : holder.firstElementChild;
    if (!dom || dom === next) return;
    // Moving it would blur it. Those in its way are moved behind it when their turn comes.
    if (dom.parentNode !== holder || !dom.matches(':focus-within')) holder.insertBefore(dom, next);
  }

  /** The node that is an event's target, and that of the control that it is a row of, or else itself. */
  find(target: EventTarget | null): [mirrored: MirrorNode, owner: MirrorNode] | [] {
    for (const owner of this.nodes.values()) {
      const mirrored = owner.dom === target ? owner : owner.items.find(({ dom }) => dom === target);
      if (mirrored) return [mirrored, owner];
    }
    return [];
  }

  private create(node: UiNode): MirrorNode {
    const entry = node.control?.entry;
    const mirrored = new MirrorNode(
      node,
      entry && new NativeField(entry, () => this.engine.focus.node === node, this.afterEdit),
    );
    this.nodes.set(node, mirrored);
    return mirrored;
  }

  private holderOf(parent: Exposed | undefined): HTMLElement {
    if (parent && !this.nodes.has(parent.node)) this.write(parent);
    return (parent && this.nodes.get(parent.node)?.dom) ?? this.root;
  }

  private readonly locate = (node: UiNode, box: Rect): string => {
    const { x, y, width, height } = (node.pen ?? this.engine.viewport.pen).toScreen(box);
    const from = this.site.toShare({ x, y });
    const to = this.site.toShare({ x: x + width, y: y + height });
    const percent = (share: number): string => `${Math.round(share * 1e4) / 100}%`;
    const [left, top] = [percent(Math.min(from.x, to.x)), percent(Math.min(from.y, to.y))];
    return `left:${left};top:${top};width:${percent(Math.abs(to.x - from.x))};height:${percent(Math.abs(to.y - from.y))}`;
  };

  /** By measuring both, so that it does not matter how the page places the canvas. */
  private coverCanvas(): void {
    const { root, offset } = this;
    const { canvas } = this.site;
    if (root.parentNode !== canvas.parentNode) canvas.parentNode ? canvas.after(root) : root.remove();
    const [wanted, now] = [pictureBox(canvas), root.getBoundingClientRect()];
    if ((['x', 'y', 'width', 'height'] as const).every((name) => Math.abs(wanted[name] - now[name]) < 0.5)) return;
    const scale = now.width / root.offsetWidth || 1;
    this.offset = { x: offset.x + (wanted.x - now.x) / scale, y: offset.y + (wanted.y - now.y) / scale };
    Object.assign(root.style, {
      left: `${this.offset.x}px`,
      top: `${this.offset.y}px`,
      width: `${wanted.width / scale}px`,
      height: `${wanted.height / scale}px`,
    });
  }
}
