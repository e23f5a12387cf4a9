import { CHOICES, type Choice, type Line, openingOf } from '../rules/conversations.js';
import type { Villager } from '../rules/things.js';
import { GameScreen } from './GameScreen.js';

export class TalkScreen extends GameScreen {
  readonly options = this.session.settings.values;
  speaker = this.game.elder;
  line: Line = 'greeting';
  isTyping = true;
  /** The link that is being explained. */
  term: string | undefined = undefined;

  get choices(): readonly Choice[] {
    return CHOICES[this.line];
  }

  beginWith(villager: Villager): void {
    this.speaker = villager;
    this.say(openingOf(villager, this.game));
    this.nifty.pushScreen('talk');
  }

  finishLine(): void {
    this.isTyping = false;
  }

  explain(term: string): void {
    this.term = term === this.term ? undefined : term;
  }

  choose({ leadsTo, deed }: Choice): void {
    if (deed) this.game.record(deed);
    if (leadsTo === 'away') this.close();
    else if (leadsTo === 'shop') this.nifty.pushScreen('shop');
    else this.say(leadsTo);
  }

  protected override onEnable(): void {
    this.onPress('interact', () => this.finishLine());
  }

  private say(line: Line): void {
    this.line = line;
    this.isTyping = true;
    this.term = undefined;
  }
}
