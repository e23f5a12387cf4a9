import { GameScreen } from './GameScreen.js';

export class StartScreen extends GameScreen {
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
