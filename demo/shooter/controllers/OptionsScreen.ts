import type { Options } from '../storage/options.js';
import { displayGrey } from '../view/settings.js';
import { GameScreen } from './GameScreen.js';

/** Linear light for the calibration strip. At the right gamma, the first patch is only just told from black. */
const PATCH_LIGHTS = [0.003, 0.008, 0.02, 0.05, 0.12, 0.3];

/** The controls bind both ways to `options`. Whatever they write is saved, and takes effect at once. */
export class OptionsScreen extends GameScreen {
  readonly options = new Proxy({} as Options, {
    get: (_, name: keyof Options) => this.profile.options.value[name],
    set: (_, name, value) => {
      this.profile.options.update((saved) => ({ ...saved, [name]: value }));
      return true;
    },
  });

  get patches(): string[] {
    return PATCH_LIGHTS.map((light) => displayGrey(light, this.options));
  }

  back(): void {
    this.goTo(this.game.isExhibition ? 'start' : 'pause');
  }
}
