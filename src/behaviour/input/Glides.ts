import type { UiNode } from '../../tree/elements/UiNode.js';
import type { TouchScroll } from './TouchScroll.js';

/** The controls that go on scrolling after a finger has let go. Each glides by itself. */
export class Glides {
  private readonly running = new Map<UiNode, TouchScroll>();

  get isBusy(): boolean {
    return this.running.size > 0;
  }

  start(scroll: TouchScroll): void {
    this.running.set(scroll.owner, scroll);
  }

  /** Gives one of the controls that it has stopped. */
  stop(test: (owner: UiNode) => boolean): UiNode | undefined {
    const stopped = [...this.running.keys()].filter(test);
    for (const owner of stopped) this.running.delete(owner);
    return stopped[0];
  }

  update(milliseconds: number): void {
    if (this.isBusy) this.stop((owner) => !this.running.get(owner)?.glide(milliseconds));
  }
}
