import { type Item, makeHoard, makeItem, type Place, type Stat } from './items.js';

const BASE: Record<Stat, number> = { attack: 6, defence: 2, vigour: 100 };

export class Inventory {
  gold = 240;
  /** Replaced on each change, so that a filtered copy can tell when it is stale. */
  bag: readonly Item[] = makeHoard(2000);
  readonly worn: Partial<Record<Place, Item>> = {
    hand: makeItem('sword', 1),
    body: makeItem('armour'),
    feet: makeItem('boots', 1),
  };

  total(stat: Stat): number {
    return Object.values(this.worn).reduce((sum, item) => sum + item[stat], BASE[stat]);
  }

  isWorn(item: Item): boolean {
    return item.place !== undefined && this.worn[item.place] === item;
  }

  add(item: Item): void {
    this.bag = [item, ...this.bag];
  }

  remove(item: Item): void {
    this.bag = this.bag.filter((other) => other !== item);
  }

  /** What was worn there takes the item's place in the bag. */
  equip(item: Item): void {
    if (!item.place || this.isWorn(item)) return;
    const old = this.worn[item.place];
    this.bag = this.bag.flatMap((other) => (other === item ? (old ?? []) : other));
    this.worn[item.place] = item;
  }

  unequip(item: Item): void {
    if (!item.place || !this.isWorn(item)) return;
    delete this.worn[item.place];
    this.add(item);
  }
}
