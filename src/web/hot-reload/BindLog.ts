import type { Engine } from '../../runtime/Engine.js';
import type { Subscription } from '../../runtime/elements/EventBus.js';
import type { ScreenInstance } from '../../runtime/stage/ScreenInstance.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** Knows the elements and subscriptions that each controller's `bind` made, and will make again. */
export class BindLog {
  private readonly makers = new WeakMap<UiNode | Subscription, ScreenInstance>();

  constructor(private readonly engine: Engine) {}

  /** Notes all that is new by the time that the returned function is called. */
  watch(screen: ScreenInstance): () => void {
    const before = new Set(this.inventory(screen));
    return () => {
      for (const made of this.inventory(screen)) if (!before.has(made)) this.makers.set(made, screen);
    };
  }

  has(made: UiNode | Subscription): boolean {
    return this.makers.has(made);
  }

  /** Ends the subscriptions that a screen's `bind` made, wherever it made them. */
  unsubscribe(screen: ScreenInstance): void {
    for (const subscriptions of this.audiences(screen))
      for (const made of subscriptions) if (this.makers.get(made) === screen) subscriptions.delete(made);
  }

  private inventory(screen: ScreenInstance): (UiNode | Subscription)[] {
    return [...nodesOf(screen.root), ...this.audiences(screen).flatMap((subscriptions) => [...subscriptions])];
  }

  private audiences(screen: ScreenInstance): Set<Subscription>[] {
    const { events, popups } = this.engine;
    const nodes = [screen.root, ...popups.all()].flatMap(nodesOf);
    return [events.everywhere, ...nodes.flatMap((node) => events.scoped.get(node) ?? [])];
  }
}

function nodesOf(root: UiNode): UiNode[] {
  const nodes: UiNode[] = [];
  root.walk((node) => nodes.push(node));
  return nodes;
}
