import type { Nifty } from 'pixi-nifty';

const NAMES = ['Vega', 'Orion', 'Lyra', 'Draco', 'Nova', 'Rigel', 'Mira'];
const COLORS = ['#6ea8ff', '#c9a4ff', '#7fd69a', '#f2c57c', '#ff8585', '#5fd4e0', '#ff9ed8'];

interface Pilot {
  readonly name: string;
  readonly color: string;
  score: number;
}

interface Ware {
  readonly name: string;
  readonly about: string;
  readonly color: string;
  readonly price: number;
  owned: number;
}

/** The controller that the examples name `demo`: plain data to bind to, and methods to call. */
export class DemoController {
  readonly settings = { name: 'Ada', volume: 70, ship: 'Interceptor', subtitles: true, shake: false };
  readonly ships = ['Interceptor', 'Bomber', 'Freighter', 'Scout'];
  readonly pilots: Pilot[] = [];
  readonly wares: readonly Ware[] = [
    { name: 'Potion', about: 'Heals 50 points', color: '#ff8585', price: 40, owned: 0 },
    { name: 'Elixir', about: 'Restores all mana', color: '#6ea8ff', price: 120, owned: 0 },
    { name: 'Charm', about: 'Wards off one curse', color: '#7fd69a', price: 450, owned: 0 },
    { name: 'Star shard', about: 'Grants a wish', color: '#c9a4ff', price: 1500, owned: 0 },
  ];
  readonly bag: Ware[] = [];
  gold = 1200;
  round = 1;
  private nifty: Nifty | undefined;

  constructor() {
    while (this.pilots.length < 5) this.join();
  }

  bind(nifty: Nifty): void {
    this.nifty = nifty;
  }

  open(popup: string): void {
    this.nifty?.showPopup(this.nifty.getCurrentScreen(), this.nifty.createPopup(popup).getId());
  }

  close(): void {
    this.nifty?.closePopup(this.nifty.getTopMostPopup()?.getId() ?? '');
  }

  play(): void {
    this.round++;
    for (const pilot of this.pilots) pilot.score = 15 + Math.round(Math.random() * 85);
    this.pilots.sort((a, b) => b.score - a.score);
  }

  join(): void {
    const taken = this.pilots.map(({ name }) => name);
    const index = NAMES.findIndex((name) => !taken.includes(name));
    const [name, color] = [NAMES[index], COLORS[index]];
    if (name && color) this.pilots.push({ name, color, score: 94 - 13 * index });
  }

  leave(): void {
    this.pilots.pop();
  }

  buy(ware: Ware): void {
    this.gold -= ware.price;
    if (ware.owned++ === 0) this.bag.push(ware);
  }

  sell(ware: Ware): void {
    this.gold += ware.price;
    if (--ware.owned === 0) this.bag.splice(this.bag.indexOf(ware), 1);
  }

  earn(gold: number): void {
    this.gold += gold;
  }
}
