import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import type { ElementTree } from '../elements/ElementTree.js';
import type { UiNode } from '../elements/UiNode.js';
import { BEHAVIOUR, type Scope, type Watch, WHEN } from '../resolve/Scope.js';
import type { Blocks } from './Blocks.js';

/** Polls the bindings and blocks of the elements on show. Plain objects cannot announce their changes. */
export class LiveBindings {
  /** Where the `<when>` is that has last begun or ceased to hold. */
  lastFlip: Place | undefined;
  private readonly bound = new Set<UiNode>();
  private readonly stale: [UiNode, Scope, string][] = [];

  constructor(
    private readonly tree: ElementTree,
    private readonly blocks: Blocks,
    private readonly diagnostics: Diagnostics,
  ) {}

  follow(node: UiNode): void {
    if (node.scopes.some(({ watches }) => watches?.length)) this.bound.add(node);
    this.blocks.follow(node);
  }

  forget(node: UiNode): void {
    this.bound.delete(node);
    this.blocks.forget(node);
  }

  /** All values are read before any is applied, so the order of elements cannot matter. */
  poll(): void {
    this.blocks.sync();
    if (this.bound.size > 0) this.check(this.bound);
  }

  /** The same for one subtree, whose bindings have not been followed for a while. */
  catchUp(subtree: UiNode): void {
    this.check(this.syncBlocks(subtree));
  }

  /** Gives the elements that are then in a subtree, or in what it has open, such as a tooltip. */
  syncBlocks(subtree: UiNode): UiNode[] {
    const nodes: UiNode[] = [];
    const visit = (node: UiNode): unknown => {
      if (node.isLeaving) return false;
      this.blocks.syncIn(node);
      for (const guest of this.tree.guestsOf(node)) guest.walk(visit);
      return nodes.push(node);
    };
    subtree.walk(visit);
    return nodes;
  }

  private check(nodes: Iterable<UiNode>, testsWhens = true): void {
    // Indexed, here and below, because iterators would allocate in every frame.
    for (const node of nodes)
      for (let index = 0; index < node.scopes.length; index++)
        this.findStale(node, node.scopes[index] as Scope, testsWhens);
    if (this.stale.length === 0) return;
    const flipped: UiNode[] = [];
    for (const [node, scope, attribute] of this.stale.splice(0)) {
      try {
        if (node.isDisposed) continue;
        if (attribute === BEHAVIOUR) this.tree.refreshBehaviour(node);
        else if (attribute !== WHEN) this.tree.refreshAttribute(node, scope, attribute);
        else this.tree.refreshWhens(node, scope);
        if (attribute === WHEN) flipped.push(node);
      } catch (cause) {
        this.diagnostics.refused(cause);
      }
    }
    if (flipped.length > 0) this.check(flipped, false);
  }

  /** A `<when>` that ceases to hold may have guarded the other values, so those wait until it has gone. */
  private findStale(node: UiNode, scope: Scope, testsWhens: boolean): void {
    const { watches } = scope;
    if (!watches) return;
    if (testsWhens && scope.hasWhens) {
      for (let index = 0; index < watches.length; index++) {
        const watch = watches[index] as Watch;
        if (watch.attribute !== WHEN || !this.hasChanged(watch, scope)) continue;
        this.lastFlip = watch.watched?.place;
        this.stale.push([node, scope, WHEN]);
        return;
      }
    }
    let last: string | undefined;
    for (let index = 0; index < watches.length; index++) {
      const watch = watches[index] as Watch;
      if (watch.attribute === last || watch.attribute === WHEN || !this.hasChanged(watch, scope)) continue;
      last = watch.attribute;
      this.stale.push([node, scope, last]);
    }
  }

  private hasChanged(watch: Watch, scope: Scope): boolean {
    try {
      return !Object.is(watch.binding.get(), watch.last);
    } catch (cause) {
      this.diagnostics.threw('A binding', scope.placeOf(watch.attribute), cause);
      return false;
    }
  }
}

/** The watch for an attribute that is one binding and nothing else. A parameter leads to the binding behind it. */
export function wholeBinding(node: UiNode, attribute: string): Watch | undefined {
  return node.scopes.find(({ values }) => values[attribute] !== undefined)?.wholeWatch(attribute);
}
