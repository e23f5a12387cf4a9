import type { Inventory } from './Inventory.js';
import type { Thing } from './things.js';

export interface Ability {
  /** Also its input mapping and its icon. */
  readonly id: 'strike' | 'blaze' | 'mend';
  readonly cost: number;
  readonly cooldown: number;
  /** Seconds until it is ready. */
  wait: number;
}

export const START = { x: 750, y: 810 };

export class Hero implements Thing {
  x = START.x;
  y = START.y;
  readonly height = 70;
  readonly level = 7;
  readonly maxMana = 60;
  health = 82;
  mana = 60;
  facing = 1;
  isWalking = false;
  readonly abilities: readonly Ability[] = [
    { id: 'strike', cost: 0, cooldown: 0.6, wait: 0 },
    { id: 'blaze', cost: 20, cooldown: 5, wait: 0 },
    { id: 'mend', cost: 15, cooldown: 8, wait: 0 },
  ];

  constructor(private readonly inventory: Inventory) {}

  get art(): string {
    return this.isWalking ? 'hero-walk' : 'hero';
  }

  get maxHealth(): number {
    return this.inventory.total('vigour');
  }

  recover(health: number, mana: number): void {
    this.health = Math.min(this.maxHealth, this.health + health);
    this.mana = Math.min(this.maxMana, this.mana + mana);
  }

  rest(seconds: number): void {
    this.recover(0, 2 * seconds);
    for (const ability of this.abilities) ability.wait = Math.max(0, ability.wait - seconds);
  }

  /** Pays for an ability, if it can be used now. */
  spend(ability: Ability): boolean {
    if (ability.wait > 0 || this.mana < ability.cost) return false;
    ability.wait = ability.cooldown;
    this.mana -= ability.cost;
    return true;
  }
}
