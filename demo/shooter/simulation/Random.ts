import { FULL_TURN, mix } from './geometry.js';

/** A seeded stream of numbers: a counter passed through an integer hash. */
export class Random {
  private counter: number;

  constructor(seed: number) {
    this.counter = seed | 0;
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.counter = (this.counter + 0x9e3779b9) | 0;
    let bits = Math.imul(this.counter ^ (this.counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  between(lowest: number, highest: number): number {
    return mix(lowest, highest, this.next());
  }

  /** Up to `limit` to either side of zero. */
  spread(limit: number): number {
    return this.between(-limit, limit);
  }

  angle(): number {
    return this.next() * FULL_TURN;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }
}
