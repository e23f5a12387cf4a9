import { BaseAppState, type Nifty } from 'pixi-nifty';
import type { Options } from '../storage/options.js';
import type { Profile } from '../storage/Profile.js';

/** Keeps the volumes and the language in step with the options. */
export class OptionsState extends BaseAppState {
  private applied: Options | undefined;

  constructor(
    private readonly profile: Profile,
    private readonly nifty: Nifty,
  ) {
    super();
  }

  override update(): void {
    const options = this.profile.options.value;
    if (options === this.applied) return;
    this.nifty.getSoundSystem().setSoundVolume(options.soundVolume / 100);
    this.nifty.getSoundSystem().setMusicVolume(options.musicVolume / 100);
    if (options.language !== this.applied?.language) void this.nifty.setLocale(options.language);
    this.applied = options;
  }
}
