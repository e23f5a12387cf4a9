import type { Point } from 'pixi-nifty';
import { type Ability, Hero, START } from './Hero.js';
import { Inventory } from './Inventory.js';
import { type Item, makeItem } from './items.js';
import { type Deed, Journal, type Quest } from './Journal.js';
import { distance, MOONBELLS, SLIME_HOMES, standable } from './map.js';
import { seeded } from './random.js';
import type { Floater, Pickup, Slime, Thing, Villager } from './things.js';

export interface Notice {
  readonly item: Item | undefined;
  readonly quest: Quest | undefined;
  age: number;
}

export const SLIME_HEALTH = 60;
const [WALK, CRAWL] = [190, 55];
const [ARM, TALK, SIGHT] = [36, 95, 150];

const lying = (item: Item, { x, y }: Point): Pickup => ({ x, y, height: 34, art: item.icon, item });
const slimeAt = (home: Point): Slime => ({ ...home, home, height: 44, art: 'slime', health: SLIME_HEALTH, rest: 0 });

/** The village and all that happens in it. It knows neither Pixi nor the UI. */
export class Game {
  readonly inventory = new Inventory();
  readonly journal = new Journal();
  readonly hero = new Hero(this.inventory);
  readonly elder: Villager = { art: 'elder', x: 640, y: 705, height: 80 };
  readonly merchant: Villager = { art: 'merchant', x: 895, y: 715, height: 76 };
  readonly villagers = [this.elder, this.merchant];
  slimes = SLIME_HOMES.map(slimeAt);
  pickups = [lying(makeItem('apple'), { x: 790, y: 930 }), lying(makeItem('crystal'), { x: 1180, y: 640 })];
  floaters: Floater[] = [];
  notices: Notice[] = [];
  private readonly random = seeded(4_040_404);

  get things(): Thing[] {
    return [this.hero, ...this.villagers, ...this.slimes, ...this.pickups, ...this.floaters];
  }

  /** Who is near enough to talk to. */
  get neighbour(): Villager | undefined {
    return this.within(TALK, this.villagers)[0];
  }

  /** Where the tracked quest leads. */
  get destination(): Thing | undefined {
    const deed = this.journal.tracked?.next?.deed;
    if (deed === 'meet' || deed === 'deliver') return this.elder;
    if (deed === 'buy') return this.merchant;
    const candidates: Thing[] = deed === 'slime' ? this.slimes : this.pickups.filter(({ item }) => item.kind === deed);
    return this.within(Infinity, candidates)[0];
  }

  step(seconds: number, heading: Point): void {
    const { hero } = this;
    const pace = (WALK * seconds) / Math.max(1, Math.hypot(heading.x, heading.y));
    Object.assign(hero, standable({ x: hero.x + heading.x * pace, y: hero.y + heading.y * pace }));
    hero.isWalking = heading.x !== 0 || heading.y !== 0;
    hero.facing = Math.sign(heading.x) || hero.facing;
    hero.rest(seconds);
    for (const slime of this.slimes) this.hunt(slime, seconds);
    for (const pickup of this.within(ARM, this.pickups)) this.take(pickup);
    for (const passing of [...this.floaters, ...this.notices]) passing.age += seconds;
    this.floaters = this.floaters.filter(({ age }) => age < 1);
    this.notices = this.notices.filter(({ age }) => age < 3.5);
  }

  cast(ability: Ability): void {
    if (!this.hero.spend(ability)) return;
    const attack = this.inventory.total('attack');
    if (ability.id === 'strike') for (const slime of this.within(80, this.slimes)) this.hit(slime, attack);
    if (ability.id === 'blaze') for (const slime of this.within(160, this.slimes)) this.hit(slime, 2 * attack);
    if (ability.id === 'mend') {
      this.hero.recover(35, 0);
      this.float(this.hero, 'heal', 35);
    }
  }

  record(deed: Deed): void {
    // They open only once they are asked for, so that none can be picked too early to count.
    if (deed === 'meet' && this.journal.main.next?.deed === deed)
      this.pickups.push(...MOONBELLS.map((spot) => lying(makeItem('moonbell'), spot)));
    for (const quest of this.journal.record(deed)) {
      this.inventory.gold += quest.reward;
      this.notices.push({ item: undefined, quest, age: 0 });
    }
  }

  /** The nearest comes first. */
  private within<T extends Thing>(reach: number, things: readonly T[]): T[] {
    const away = (thing: T) => distance(thing, this.hero);
    return things.filter((thing) => away(thing) < reach).sort((a, b) => away(a) - away(b));
  }

  private take(pickup: Pickup): void {
    this.pickups = this.pickups.filter((other) => other !== pickup);
    this.inventory.add(pickup.item);
    this.notices.push({ item: pickup.item, quest: undefined, age: 0 });
    if (pickup.item.kind === 'moonbell') this.record('moonbell');
  }

  private hunt(slime: Slime, seconds: number): void {
    const { hero } = this;
    const goal = distance(slime.home, hero) < SIGHT ? hero : slime.home;
    const gap = distance(slime, goal);
    slime.rest -= seconds;
    if (gap > ARM) {
      slime.x += ((goal.x - slime.x) * CRAWL * seconds) / gap;
      slime.y += ((goal.y - slime.y) * CRAWL * seconds) / gap;
    } else if (goal === hero && slime.rest <= 0) {
      const bite = Math.max(2, 16 - Math.floor(this.inventory.total('defence') / 2));
      slime.rest = 1.4;
      hero.health -= bite;
      this.float(hero, 'hurt', bite);
      if (hero.health <= 0) Object.assign(hero, START, { health: hero.maxHealth });
    }
  }

  private hit(slime: Slime, force: number): void {
    const isCritical = this.random() < 0.25;
    const damage = Math.round(force * (isCritical ? 1.8 : 0.8 + 0.4 * this.random()));
    slime.health -= damage;
    this.float(slime, isCritical ? 'critical' : 'hit', damage);
    if (slime.health > 0) return;
    this.slimes = this.slimes.filter((other) => other !== slime);
    this.pickups.push(lying(makeItem('jelly'), slime));
    this.record('slime');
  }

  private float({ x, y, height }: Thing, kind: Floater['kind'], amount: number): void {
    this.floaters.push({ x: x + 30 * (this.random() - 0.5), y, height, kind, amount, age: 0 });
  }
}
