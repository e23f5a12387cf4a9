import { KeyBindingChangedEvent } from 'pixi-nifty';
import { MAPPINGS } from '../mappings.js';
import type { Session } from '../Session.js';
import { LANGUAGES } from '../Settings.js';
import { TabbedScreen } from './TabbedScreen.js';

export class SettingsScreen extends TabbedScreen {
  readonly options = this.session.settings.values;
  readonly languages = LANGUAGES;
  readonly mappings = Object.keys(MAPPINGS);
  readonly devices = ['keyboard', 'gamepad'];
  /** The mapping that the last change took a key from. */
  conflict: string | undefined = undefined;
  protected readonly tabCount = 2;

  constructor(session: Session) {
    super(session);
    session.input.restoreMappings(session.settings.mappings);
  }

  speak(language: string): Promise<void> {
    this.options.language = language;
    return this.nifty.setLocale(language);
  }

  resetMappings(): void {
    this.session.input.restoreMappings({});
    this.conflict = undefined;
  }

  protected override onEnable(): void {
    this.conflict = undefined;
    this.whileEnabled(
      this.nifty.subscribe(/./, KeyBindingChangedEvent, (_id, { conflict }) => {
        this.conflict = conflict;
      }),
    );
    this.onPress('settings', () => this.close());
  }

  protected override onDisable(): void {
    const { settings, input } = this.session;
    settings.mappings = input.saveMappings();
    settings.save();
  }
}
