import { Entity } from './Entity.js';
import type { HostileKind } from './events.js';

const ARRIVAL_SECONDS = 0.8;

/** Something that destroys the ship on touch, but only after it has faded in as a warning. */
export abstract class Hostile extends Entity {
  abstract readonly kind: HostileKind;
  /** Its worth before the multiplier. */
  abstract readonly points: number;

  /** How far it has faded in, from 0 to 1. */
  get arrival(): number {
    return Math.min(this.age / ARRIVAL_SECONDS, 1);
  }

  get active(): boolean {
    return this.alive && this.arrival === 1;
  }
}
