import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { ElementTree } from '../elements/ElementTree.js';
import type { UiNode } from '../elements/UiNode.js';
import { BEHAVIOUR, type Scope, type Watch } from '../resolve/Scope.js';
import type { Repeats } from './Repeats.js';

/** Polls the bindings and repeats of the elements on show. Plain objects cannot announce their changes. */
export class LiveBindings {
  private readonly bound = new Set<UiNode>();
  private readonly stale: [UiNode, Scope, string][] = [];

  constructor(
    private readonly tree: ElementTree,
    private readonly repeats: Repeats,
    private readonly diagnostics: Diagnostics,
  ) {}

  follow(node: UiNode): void {
    if (node.scopes.some(({ watches }) => watches?.length)) this.bound.add(node);
    this.repeats.follow(node);
  }

  forget(node: UiNode): void {
    this.bound.delete(node);
    this.repeats.forget(node);
  }

  /** All values are read before any is applied, so the order of elements cannot matter. */
  poll(): void {
    this.repeats.sync();
    if (this.bound.size > 0) this.check(this.bound);
  }

  /** The same for one subtree, whose bindings have not been followed for a while. */
  catchUp(subtree: UiNode): void {
    this.repeats.sync(subtree);
    this.check([...this.bound].filter((node) => node.isWithin(subtree)));
  }

  /** Brings some elements up to date with their bindings. */
  check(nodes: Iterable<UiNode>): void {
    for (const node of nodes) {
      for (const scope of node.scopes) {
        if (!scope.watches) continue;
        let last: string | undefined;
        for (const watch of scope.watches) {
          if (watch.attribute === last || !this.hasChanged(watch, scope)) continue;
          last = watch.attribute;
          this.stale.push([node, scope, last]);
        }
      }
    }
    if (this.stale.length === 0) return;
    for (const [node, scope, attribute] of this.stale.splice(0)) {
      try {
        if (node.isDisposed) continue;
        if (attribute === BEHAVIOUR) this.tree.refreshBehaviour(node);
        else this.tree.refreshAttribute(node, scope, attribute);
      } catch (cause) {
        this.diagnostics.refused(cause);
      }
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
