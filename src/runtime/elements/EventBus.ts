import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** Something that the runtime has seen happen to an element. The API makes its public event of that. */
export type NodeEvent =
  | { readonly kind: 'show' | 'hide' | 'enable' | 'disable' | 'focus' | 'blur' }
  | { readonly kind: 'click' | 'release'; readonly button: PointerButton; readonly x: number; readonly y: number }
  | { readonly kind: 'wheel'; readonly notches: number };

export interface Subscription<E = object> {
  readonly topic: string | RegExp | undefined;
  readonly type: abstract new (...args: never[]) => E;
  subscriber(id: string, event: E): unknown;
}

/** Delivers events to those who subscribed on the element, on an ancestor or its screen, or everywhere. */
export class EventBus {
  readonly everywhere = new Set<Subscription>();
  /** Weak, so that subscriptions go with their element. */
  readonly scoped = new WeakMap<UiNode, Set<Subscription>>();

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly eventOf: (node: UiNode, event: NodeEvent) => object,
  ) {}

  subscribe<E extends object>(within: UiNode | undefined, subscription: Subscription<E>): () => void {
    const subscriptions = within ? (this.scoped.get(within) ?? new Set()) : this.everywhere;
    if (within) this.scoped.set(within, subscriptions);
    subscriptions.add(subscription);
    return () => subscriptions.delete(subscription);
  }

  announce(node: UiNode, event: NodeEvent): void {
    this.publish(node, this.eventOf(node, event));
  }

  publish(node: UiNode, event: object): void {
    const id = node.id ?? '';
    // Gathered first: a subscriber may remove the element, and those further out should still hear of the event.
    const audiences: Set<Subscription>[] = [];
    for (let at: UiNode | undefined = node; at; at = at.enclosing) {
      const subscriptions = this.scoped.get(at);
      if (subscriptions) audiences.push(subscriptions);
    }
    for (const subscriptions of [...audiences, this.everywhere]) {
      for (const subscription of [...subscriptions]) {
        const { topic, type, subscriber } = subscription;
        // `search` ignores the state that a global pattern keeps between matches.
        const matches = topic instanceof RegExp ? id.search(topic) >= 0 : (topic ?? id) === id;
        if (!matches || !(event instanceof type) || !subscriptions.has(subscription)) continue;
        this.diagnostics.guard(`A subscriber to "${id}"`, node.source, () => subscriber(id, event));
      }
    }
  }

  clear(): void {
    this.everywhere.clear();
  }
}
