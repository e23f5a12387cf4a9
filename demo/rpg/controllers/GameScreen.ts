import { ScreenState } from 'pixi-nifty';
import type { Game } from '../rules/Game.js';
import type { Inventory } from '../rules/Inventory.js';
import { type Item, STATS, type Stat } from '../rules/items.js';
import type { Session } from '../Session.js';

/** What every screen's markup can use. */
export class GameScreen extends ScreenState {
  readonly stats = STATS;
  readonly game: Game;
  readonly inventory: Inventory;

  constructor(protected readonly session: Session) {
    super();
    this.game = session.game;
    this.inventory = session.game.inventory;
  }

  close(): void {
    this.nifty.popScreen();
  }

  /** What is worn where the item would go. */
  rivalOf(item: Item): Item | undefined {
    return item.place && this.inventory.worn[item.place];
  }

  /** How a stat would change if the item were put on. */
  gain(item: Item, stat: Stat): number {
    return item.place ? item[stat] - (this.rivalOf(item)?.[stat] ?? 0) : 0;
  }

  /** Until the screen is left. */
  protected onPress(mapping: string, act: () => void): void {
    this.whileEnabled(this.session.input.addActionListener(mapping, (isPressed) => isPressed && act()));
  }
}
