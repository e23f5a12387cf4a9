import type { UiNode } from '../elements/UiNode.js';
import { controlNameOf } from '../resolve/Library.js';
import type { Engine } from '../runtime/Engine.js';
import type { BindLog } from './BindLog.js';
import { Keepsake } from './Keepsake.js';

/** Carries what the player and the game have done from one tree to the tree that is built in its place. */
export class Handover {
  private readonly kept = new Map<string, Keepsake>();
  private readonly focused: UiNode | undefined;
  private readonly moving = new Set<UiNode>();

  /** Takes the old tree down. */
  constructor(
    private readonly engine: Engine,
    private readonly bindLog: BindLog,
    old: UiNode,
  ) {
    const { focus, lifecycle } = engine;
    this.focused = focus.node;
    this.walk(old, (key, node) => {
      const added = node.children.flatMap((child, index) => (this.moves(child, node) ? [{ child, index }] : []));
      for (const { child } of added) this.moving.add(child);
      this.kept.set(key, new Keepsake(engine, node, added));
    });
    for (const child of this.moving) child.detach();
    if (focus.node?.isWithin(old)) focus.set(undefined);
    lifecycle.dispose(old);
  }

  /** Brings a tree that has just been built to life. `install` puts it where the old one stood; `bind` may change it. */
  complete(root: UiNode, install: () => void, bind?: () => void): void {
    const { engine } = this;
    const { bindings, focus, lifecycle, popups } = engine;
    for (const [keepsake, node] of this.pairs(root)) {
      keepsake.giveElement(node);
      keepsake.giveAttributes(node);
    }
    lifecycle.adopt(root);
    install();
    const adopted = this.pairs(root).map(([keepsake, node]) => [keepsake, node, node.scope.definition] as const);
    for (const [keepsake, node] of adopted) keepsake.giveBelongings(node);
    bind?.();
    for (const [keepsake, node, beforeBind] of adopted) keepsake.giveAttributes(node, beforeBind);

    const isOnStage = engine.isOnStage(root);
    const pairs = this.pairs(root);
    if (isOnStage) {
      for (const [keepsake, node] of pairs) keepsake.giveEffects(node);
      lifecycle.enter(root);
      bindings.poll();
    }
    engine.layOut(root.root);
    for (const [keepsake, node] of pairs) keepsake.giveState(node);

    const successors = new Map(pairs.map(([{ old }, node]) => [old, node]));
    const follow = (node: UiNode | undefined): UiNode | undefined => node && (successors.get(node) ?? node);
    for (const open of popups.stack) open.focusBefore = follow(open.focusBefore);
    if (isOnStage && this.focused) {
      focus.set(follow(this.focused));
      if (!focus.node) focus.start();
    }
    engine.hoverIsStale = true;
    for (const keepsake of this.kept.values()) keepsake.discard();
  }

  /** Open popups, and what the game built into the tree outside `bind`. Rows, parts and overlays have makers of their own. */
  private moves(child: UiNode, parent: UiNode): boolean {
    if (child.kind === 'popup') return true;
    const { authored, ownRow } = child.scope;
    const isBuiltIn = !child.source && !parent.innerScope.authored.children.includes(authored);
    return isBuiltIn && !ownRow && !child.host && !child.isPart && !this.bindLog.has(child);
  }

  private pairs(root: UiNode): [Keepsake, UiNode][] {
    const pairs: [Keepsake, UiNode][] = [];
    this.walk(root, (key, node) => {
      const keepsake = this.kept.get(key);
      if (keepsake) pairs.push([keepsake, node]);
    });
    return pairs;
  }

  /**
   * Names each element by its kind and id. Without an id, a control goes by its turn under the nearest id, so that it
   * survives being wrapped in a panel, and anything else by its turn in its parent.
   */
  private walk(root: UiNode, visit: (key: string, node: UiNode) => void): void {
    const counts = new Map<string, number>();
    const descend = (node: UiNode, parentKey: string, namedKey: string): void => {
      const { authored } = node.scope;
      const kind = authored.tag === 'control' ? controlNameOf(authored) : authored.tag;
      const isLoose = authored.tag === 'control' && !node.isPart;
      const name = `${node.id ?? (isLoose ? namedKey : parentKey)}/${kind}`;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const key = `${name} ${counts.get(name)}`;
      visit(key, node);
      for (const child of node.children) if (!this.moving.has(child)) descend(child, key, node.id ? key : namedKey);
    };
    descend(root, '', '');
  }
}
