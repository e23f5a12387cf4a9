import type { Game } from './Game.js';
import { type Item, makeItem } from './items.js';

export interface Ware {
  readonly item: Item;
  readonly level: number;
  stock: number;
}

export type Refusal = 'soldOut' | 'level' | 'gold' | 'quest';

const ware = (item: Item, stock: number, level = 1): Ware => ({ item, stock, level });

export class Shop {
  readonly wares = [
    ware(makeItem('potion'), 5),
    ware(makeItem('helm', 1, 1), 1),
    ware(makeItem('sword', 2, 1), 2),
    ware(makeItem('axe', 3, 1), 1, 12),
    ware(makeItem('tonic'), 0),
    ware(makeItem('apple'), 24),
    ware(makeItem('shield', 1, 1), 3),
    ware(makeItem('amulet', 2, 1), 1),
    ware(makeItem('bread'), 11),
  ];

  constructor(private readonly game: Game) {}

  whyNotBuy({ item, stock, level }: Ware): Refusal | undefined {
    if (stock === 0) return 'soldOut';
    if (level > this.game.hero.level) return 'level';
    return item.price > this.game.inventory.gold ? 'gold' : undefined;
  }

  whyNotSell(item: Item): Refusal | undefined {
    return item.kind === 'moonbell' && !this.game.journal.main.isDone ? 'quest' : undefined;
  }

  offerFor(item: Item): number {
    return Math.ceil(item.price / 4);
  }

  buy(ware: Ware): void {
    if (this.whyNotBuy(ware)) return;
    ware.stock--;
    this.game.inventory.gold -= ware.item.price;
    this.game.inventory.add({ ...ware.item });
    this.game.record('buy');
  }

  sell(item: Item): void {
    if (this.whyNotSell(item)) return;
    this.game.inventory.remove(item);
    this.game.inventory.gold += this.offerFor(item);
  }
}
