export type Listeners<Events> = { [Name in keyof Events]?: (event: Events[Name]) => void };

/** Typed events, delivered at once and in the order of subscription. */
export class Emitter<Events> {
  private subscribers: readonly Listeners<Events>[] = [];

  /** Subscribes to any number of events, by name. Returns a function that ends the subscription. */
  listen(listeners: Listeners<Events>): () => void {
    this.subscribers = [...this.subscribers, listeners];
    return () => {
      this.subscribers = this.subscribers.filter((other) => other !== listeners);
    };
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const listeners of this.subscribers) listeners[name]?.(event);
  }
}
