import type { EventClass, NiftyEvent, Subscriber } from '../../api/events.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

export interface Subscription {
  readonly topic: string | RegExp | undefined;
  readonly type: EventClass<NiftyEvent>;
  readonly subscriber: Subscriber<NiftyEvent>;
}

/** Delivers events to those who subscribed on the element, on an ancestor or its screen, or everywhere. */
export class EventBus {
  readonly everywhere = new Set<Subscription>();
  /** Weak, so that subscriptions go with their element. */
  readonly scoped = new WeakMap<UiNode, Set<Subscription>>();

  constructor(private readonly diagnostics: Diagnostics) {}

  subscribe<E extends NiftyEvent>(
    within: UiNode | undefined,
    topic: Subscription['topic'],
    type: EventClass<E>,
    subscriber: Subscriber<E>,
  ): () => void {
    const subscription = { topic, type, subscriber: subscriber as Subscriber<NiftyEvent> };
    const subscriptions = within ? (this.scoped.get(within) ?? new Set()) : this.everywhere;
    if (within) this.scoped.set(within, subscriptions);
    subscriptions.add(subscription);
    return () => subscriptions.delete(subscription);
  }

  publish(node: UiNode, event: NiftyEvent): void {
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
