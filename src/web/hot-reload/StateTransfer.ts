import { dictionary, type ElementDefinition } from '../../markup/definitions.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { controlNameOf } from '../../tree/resolve/Library.js';
import type { BindLog } from './BindLog.js';
import { ElementSnapshot } from './ElementSnapshot.js';

interface Addition {
  readonly definition: ElementDefinition;
  readonly index: number;
  readonly order: number;
}

/** Carries what the player and the game have done from one tree to the tree that is built in its place. */
export class StateTransfer {
  private readonly kept = new Map<string, ElementSnapshot>();
  private readonly focused: UiNode | undefined;
  /** What the game built into the tree outside `bind`, by the key of its parent. It is built in again. */
  private readonly added = new Map<string, Addition[]>();
  private readonly addedNumbers = new Map<ElementDefinition, number>();
  /** Open popups and the popup layer, which move over as they are. */
  private readonly guests: UiNode[];

  /** Takes the old tree down. */
  constructor(
    private readonly engine: Engine,
    private readonly bindLog: BindLog,
    old: UiNode,
  ) {
    const { focus, lifecycle, stage } = engine;
    this.focused = focus.node;
    this.guests = old.children.filter((child) => child.kind === 'popup' || stage.persistentLayers.has(child));
    for (const guest of this.guests) guest.detach();
    this.walk(old, (key, node) => {
      this.kept.set(key, new ElementSnapshot(engine, node));
      const additions = node.children.flatMap((child, index) =>
        this.wasAdded(child, node) ? [{ definition: child.scope.authored, index, order: child.order }] : [],
      );
      for (const { definition } of additions) this.addedNumbers.set(definition, this.addedNumbers.size);
      this.added.set(key, additions);
    });
    if (focus.node?.isWithin(old)) focus.set(undefined);
    lifecycle.dispose(old);
  }

  /** Brings a tree that has just been built to life. `install` puts it where the old one stood; `bind` may change it. */
  complete(root: UiNode, install: () => void, bind?: () => void): void {
    const { engine } = this;
    const { bindings, focus, lifecycle, stage } = engine;
    const additions = this.addAgain(root);
    for (const [snapshot, node] of this.pairs(root)) {
      snapshot.giveElement(node);
      snapshot.giveAttributes(node);
    }
    lifecycle.adopt(root);
    install();
    const adopted = this.pairs(root).map(
      ([snapshot, node]) => [snapshot, node, dictionary(node.scope.definition.attributes)] as const,
    );
    for (const [snapshot, node] of adopted) snapshot.giveBelongings(node);
    for (const guest of this.guests) {
      // A popup takes neither its styles nor its controller from the screen.
      if (guest.kind === 'popup') root.insertChild(guest);
      else engine.tree.move(guest, root);
    }
    bind?.();
    // What `bind` has built may have come before them.
    for (const [node, index] of additions) if (node.parent) engine.tree.move(node, node.parent, index);
    for (const [snapshot, node, beforeBind] of adopted) snapshot.giveAttributes(node, beforeBind);

    const isOnStage = stage.holds(root);
    const pairs = this.pairs(root);
    if (isOnStage) {
      for (const [snapshot, node] of pairs) snapshot.giveEffects(node);
      lifecycle.enter(root);
      bindings.poll();
    }
    engine.layOut(root.root);
    for (const [snapshot, node] of pairs) snapshot.giveState(node);

    const successors = new Map(pairs.map(([{ old }, node]) => [old, node]));
    const follow = (node: UiNode | undefined): UiNode | undefined => node && (successors.get(node) ?? node);
    for (const open of stage.popups) open.focusBefore = follow(open.focusBefore);
    if (isOnStage && this.focused) {
      focus.set(follow(this.focused), 'as it is');
      if (!focus.node) focus.start();
    }
    stage.hoverIsStale = true;
    for (const snapshot of this.kept.values()) snapshot.finish();
  }

  private addAgain(root: UiNode): [node: UiNode, index: number][] {
    const built: [UiNode, number][] = [];
    this.walk(root, (key, parent) => {
      for (const { definition, index, order } of this.added.get(key) ?? []) {
        const node = this.engine.tree.buildOne(definition, { owner: parent.scope.owner, parent });
        node.order = order;
        parent.insertChild(node, index);
        built.push([node, index]);
      }
    });
    return built;
  }

  /** Rows, parts and overlays have makers of their own. */
  private wasAdded(child: UiNode, parent: UiNode): boolean {
    const { authored, ownRow } = child.scope;
    const isBuiltIn = !child.source && !parent.innerScope.definition.children.includes(authored);
    return isBuiltIn && !ownRow && !child.host && !child.isPart && !this.bindLog.has(child);
  }

  private pairs(root: UiNode): [ElementSnapshot, UiNode][] {
    const pairs: [ElementSnapshot, UiNode][] = [];
    this.walk(root, (key, node) => {
      const snapshot = this.kept.get(key);
      if (snapshot) pairs.push([snapshot, node]);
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
      const name = `${this.addedNumbers.get(authored) ?? node.id ?? (isLoose ? namedKey : parentKey)}/${kind}`;
      counts.set(name, (counts.get(name) ?? 0) + 1);
      const key = `${name} ${counts.get(name)}`;
      visit(key, node);
      for (const child of node.children)
        if (!this.guests.includes(child)) descend(child, key, node.id ? key : namedKey);
    };
    descend(root, '', '');
  }
}
