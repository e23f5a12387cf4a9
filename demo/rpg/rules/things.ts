import type { Point } from 'pixi-nifty';
import type { Item } from './items.js';

/** Whatever has a place in the village, and so can be drawn there or followed by the UI. */
export interface Thing {
  x: number;
  y: number;
  /** From its foot to where a label goes. */
  readonly height: number;
  /** Its frame or animation in the sprite sheet. */
  readonly art?: string;
}

export interface Villager extends Thing {
  readonly art: 'elder' | 'merchant';
}

export interface Slime extends Thing {
  readonly home: Point;
  health: number;
  /** Seconds until it can bite again. */
  rest: number;
}

export interface Pickup extends Thing {
  readonly item: Item;
}

/** A number that rises from where something was hit or healed. */
export interface Floater extends Thing {
  readonly kind: 'hit' | 'critical' | 'hurt' | 'heal';
  readonly amount: number;
  age: number;
}
