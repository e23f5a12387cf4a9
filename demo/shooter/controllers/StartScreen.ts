import { GameScreen } from './GameScreen.js';

export class StartScreen extends GameScreen {
  get best(): string {
    return this.format(this.profile.bestScore);
  }

  get hasBest(): boolean {
    return this.profile.bestScore > 0;
  }

  getPlayerName(): string {
    return this.profile.options.value.playerName;
  }

  /** Called as the screen starts to fade in. The player may have given a new name since the last time. */
  prepare(): void {
    this.game.exhibit();
    this.screen.refresh();
  }

  openPage(folder: string): void {
    location.assign(`./${folder}/`);
  }
}
