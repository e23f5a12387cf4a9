import type { KeyInput } from 'pixi-nifty';
import { quitConfirmation } from '../popups/quit-confirmation.js';
import { GameScreen } from './GameScreen.js';

export class PauseScreen extends GameScreen {
  override bind(): void {
    const answers = { stay: () => this.closeDialog(), leave: () => this.goTo('start') };
    quitConfirmation('confirm-quit', answers).registerPopup(this.nifty);
  }

  /** Quitting leaves the card hidden behind the question. */
  override onEndScreen(): void {
    this.card.show();
  }

  quitGame(): void {
    this.openDialog('confirm-quit');
  }

  /** What pauses the game also continues it. Escape is the screen's `onCancel`. */
  keyEvent(name: string, { repeat }: KeyInput): boolean {
    const continues = !repeat && ['GamepadStart', 'p', 'P'].includes(name);
    if (continues) this.goTo('hud');
    return continues;
  }
}
