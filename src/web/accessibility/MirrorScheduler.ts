import type { Exposed } from './accessible-tree.js';
import type { MirrorTree } from './MirrorTree.js';

/** In milliseconds: before a sweep, between its slices, and the least and the most after it. */
const [DELAY, SLICE_GAP, SHORTEST_REST, LONGEST_REST] = [50, 16, 200, 3000];
/** The browser pays for each change once more, in layout, so a UI that changes much is swept less often. */
const REST_PER_CHANGE = 20;
/** A slice ends at this much work, where a look at a mirror node counts 1. */
const [SLICE_WORK, WORK_PER_CHANGE] = [600, 10];

/** Brings mirror nodes up to date between frames: a slice at a time, and with a rest after each sweep. */
export class MirrorScheduler {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isStale = false;

  constructor(
    private readonly tree: MirrorTree,
    private readonly collect: () => readonly Exposed[],
  ) {}

  /** Something may have changed. */
  request(): void {
    this.isStale = true;
    this.timer ??= setTimeout(() => this.start(), DELAY);
  }

  /** Gives up the sweep or the rest that is under way. */
  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private start(): void {
    this.timer = undefined;
    if (!this.isStale) return;
    this.isStale = false;
    const exposed = this.collect();
    this.tree.keepOnly(exposed);
    this.slice(exposed.values(), new Map(), 0);
  }

  private slice(rest: Iterator<Exposed>, lastIn: Map<Exposed | undefined, Exposed>, changesBefore: number): void {
    let changes = changesBefore;
    for (let seen = 0; seen + (changes - changesBefore) * WORK_PER_CHANGE < SLICE_WORK; seen++) {
      const { done, value: exposed } = rest.next();
      if (done) {
        const pause = Math.min(LONGEST_REST, SHORTEST_REST + changes * REST_PER_CHANGE);
        this.timer = setTimeout(() => this.start(), pause);
        return;
      }
      if (exposed.node.isDisposed) continue;
      changes += this.tree.write(exposed);
      this.tree.order(exposed, lastIn.get(exposed.parent));
      lastIn.set(exposed.parent, exposed);
    }
    this.timer = setTimeout(() => this.slice(rest, lastIn, changes), SLICE_GAP);
  }
}
