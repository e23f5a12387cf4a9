import type { Clock } from '../../base/Clock.js';
import type { Animation, Picture } from '../../base/host/Host.js';
import type { PaintNode } from './PaintNode.js';

/** One that has not been drawn for this long after its frame was over starts anew. */
const PAUSE = 250;

/** Plays animations, each from the moment at which an element first draws it. */
export class Flipbooks {
  private readonly playing = new WeakMap<PaintNode, WeakMap<Animation, { since: number; due: number }>>();

  constructor(private readonly clock: Clock) {}

  /** What shows now. The element is drawn again when that is over. */
  pictureOf(animation: Animation, node: PaintNode): Picture {
    const { now } = this.clock;
    const all = this.playing.get(node) ?? new WeakMap();
    const before = all.get(animation);
    const since = before && now < before.due + PAUSE ? before.since : now;
    const { picture, until } = animation.at(now - since);
    const due = since + until;
    if (due !== before?.due) this.clock.after(due - now, () => node.repaintOwn());
    this.playing.set(node, all.set(animation, { since, due }));
    return picture;
  }
}
