import type { Diagnostics } from '../diagnostics/Diagnostics.js';
import type { Scope, Watch } from '../resolve/Scope.js';
import type { Variables } from '../resolve/Variables.js';
import { wholeParameter } from '../resolve/whole-parameter.js';
import type { ElementTree } from './ElementTree.js';
import type { Repeater, RowHost } from './Repeater.js';
import type { UiNode } from './UiNode.js';

/** Polls the bindings and repeats of the elements on show. Plain objects cannot announce their changes. */
export class LiveBindings {
  private readonly bound = new Set<UiNode>();
  /** Outer ones come before those in their rows, because they are met first. */
  private readonly repeating = new Set<UiNode>();
  private readonly repeaters = new WeakMap<UiNode, Repeater[]>();
  private readonly stale: [UiNode, Scope, string][] = [];

  constructor(
    private readonly tree: ElementTree,
    private readonly variables: Variables,
    private readonly rowHost: RowHost,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Makes the first rows of an element that has just been built. */
  startRepeats(node: UiNode, Type: typeof Repeater): void {
    const { tag, children } = node.innerScope.definition;
    if (tag === 'control' || !children.some((child) => child.tag === 'repeat')) return;
    const repeaters = children.flatMap((child, order) =>
      child.tag === 'repeat' ? [new Type(node, child, order, this.variables, this.rowHost, this.diagnostics)] : [],
    );
    this.repeaters.set(node, repeaters);
    for (const repeater of repeaters) repeater.sync();
  }

  follow(node: UiNode): void {
    if (node.scopes.some(({ watches }) => watches?.length)) this.bound.add(node);
    if (this.repeaters.has(node)) this.repeating.add(node);
  }

  forget(node: UiNode): void {
    this.bound.delete(node);
    this.repeating.delete(node);
  }

  /** All values are read before any is applied, so the order of elements cannot matter. */
  poll(): void {
    if (this.repeating.size > 0) {
      for (const node of this.repeating) for (const repeater of this.repeaters.get(node) as Repeater[]) repeater.sync();
    }
    if (this.bound.size > 0) this.check(this.bound);
  }

  /** The same for one subtree, whose bindings have not been followed for a while. */
  catchUp(subtree: UiNode): void {
    for (const node of this.repeating)
      if (node.isWithin(subtree)) for (const repeater of this.repeaters.get(node) as Repeater[]) repeater.sync();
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
        if (!node.isDisposed) this.tree.refreshAttribute(node, scope, attribute);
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
  let scope = node.scopes.find(({ values }) => values[attribute] !== undefined);
  let name = attribute;
  while (scope) {
    const watch = scope.watches?.find((candidate) => candidate.attribute === name && candidate.isWhole);
    const parameter = wholeParameter(scope.written[name]);
    if (watch || !parameter) return watch;
    name = parameter;
    scope = scope.parent?.nearestWith(name);
  }
  return undefined;
}
