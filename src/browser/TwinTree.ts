import type { UiNode } from '../elements/UiNode.js';
import type { Engine } from '../runtime/Engine.js';
import type { Point, Rect } from '../values/geometry.js';
import type { Exposed } from './accessible-tree.js';
import { NativeField } from './NativeField.js';
import { Twin } from './Twin.js';

/** Where a UI is drawn. */
export interface MirrorSite {
  readonly canvas: HTMLElement;
  readonly takesKeys: boolean;
  /** From the display's pixels to shares of the canvas, from 0 to 1. */
  toShare(point: Point): Point;
}

/** The twins of a UI's elements, in one unseen box over the canvas. The box is in the page only while it holds any. */
export class TwinTree {
  readonly root = document.createElement('div');
  readonly twins = new Map<UiNode, Twin>();
  private offset: Point = { x: 0, y: 0 };

  constructor(
    private readonly engine: Engine,
    private readonly site: MirrorSite,
    private readonly afterEdit: () => void,
  ) {
    this.root.style.cssText =
      'all:initial;position:absolute;left:0;top:0;contain:strict;overflow:clip;opacity:0;pointer-events:none';
  }

  /** Drops the twins of all other elements. */
  keepOnly(exposed: readonly Exposed[]): void {
    const kept = new Set(exposed.map(({ node }) => node));
    for (const [node, twin] of this.twins) {
      if (kept.has(node)) continue;
      this.twins.delete(node);
      twin.dom.remove();
    }
    if (kept.size === 0) this.root.remove();
    else this.coverCanvas();
  }

  /** Brings one twin up to date, and returns how many changes that took. */
  write({ node, parent, accessible }: Exposed): number {
    const twin = this.twins.get(node) ?? this.create(node);
    if (!twin.dom.parentNode) this.holderOf(parent).append(twin.dom);
    const tabindex = node.properties.focusable && node.isEnabled ? (this.site.takesKeys ? 0 : -1) : undefined;
    return twin.write(accessible, tabindex, this.locate);
  }

  /** Puts a twin next after another, or first in its group. */
  order({ node, parent }: Exposed, previous: Exposed | undefined): void {
    const dom = this.twins.get(node)?.dom;
    const holder = this.holderOf(parent);
    const before = previous && this.twins.get(previous.node)?.dom;
    const next = before?.parentNode === holder ? before.nextElementSibling : holder.firstElementChild;
    if (!dom || dom === next) return;
    // Moving it would blur it. Those in its way are moved behind it when their turn comes.
    if (dom.parentNode !== holder || !dom.matches(':focus-within')) holder.insertBefore(dom, next);
  }

  /** The twin that is an event's target, and the twin of the control that it is a row of, or else itself. */
  find(target: EventTarget | null): [twin: Twin, owner: Twin] | [] {
    for (const owner of this.twins.values()) {
      const twin = owner.dom === target ? owner : owner.items.find(({ dom }) => dom === target);
      if (twin) return [twin, owner];
    }
    return [];
  }

  private create(node: UiNode): Twin {
    const entry = node.control?.entry;
    const twin = new Twin(node, entry && new NativeField(entry, () => this.engine.focus.node === node, this.afterEdit));
    this.twins.set(node, twin);
    return twin;
  }

  private holderOf(parent: Exposed | undefined): HTMLElement {
    if (parent && !this.twins.has(parent.node)) this.write(parent);
    return (parent && this.twins.get(parent.node)?.dom) ?? this.root;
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
    const [wanted, now] = [canvas.getBoundingClientRect(), root.getBoundingClientRect()];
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
