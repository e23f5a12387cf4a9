import type { Nifty } from 'pixi-nifty';

const NAMES = ['Vega', 'Orion', 'Lyra', 'Draco', 'Nova', 'Rigel', 'Mira'];
const COLORS = ['#6ea8ff', '#c9a4ff', '#7fd69a', '#f2c57c', '#ff8585', '#5fd4e0', '#ff9ed8'];

interface Pilot {
  readonly name: string;
  readonly color: string;
  score: number;
}

/** The controller that the examples name `demo`: plain data to bind to, and methods to call. */
export class DemoController {
  readonly settings = { name: 'Ada', volume: 70, ship: 'Interceptor', subtitles: true, shake: false };
  readonly ships = ['Interceptor', 'Bomber', 'Freighter', 'Scout'];
  readonly pilots: Pilot[] = [];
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
}
