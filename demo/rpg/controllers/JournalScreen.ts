import type { Quest } from '../rules/Journal.js';
import { GameScreen } from './GameScreen.js';

export class JournalScreen extends GameScreen {
  readonly journal = this.game.journal;

  get open(): Quest[] {
    return this.journal.quests.filter(({ isDone }) => !isDone);
  }

  get quests(): Quest[] {
    return [...this.open, ...this.journal.quests.filter(({ isDone }) => isDone)];
  }

  get tracked(): Quest | undefined {
    return this.journal.tracked;
  }

  /** A finished quest is refused, and the list's selection then goes back. */
  set tracked(quest: Quest | undefined) {
    if (quest && !quest.isDone) this.journal.tracked = quest;
  }

  protected override onEnable(): void {
    this.onPress('journal', () => this.close());
  }
}
