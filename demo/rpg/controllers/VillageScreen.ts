import { SLIME_HEALTH } from '../rules/Game.js';
import type { Ability } from '../rules/Hero.js';
import { distance } from '../rules/map.js';
import type { Thing } from '../rules/things.js';
import type { Session } from '../Session.js';
import { GameScreen } from './GameScreen.js';
import type { TalkScreen } from './TalkScreen.js';

const PACE = 30;

/** The HUD. The game's time passes only while it shows. */
export class VillageScreen extends GameScreen {
  readonly hero = this.game.hero;
  readonly options = this.session.settings.values;
  readonly slimeHealth = SLIME_HEALTH;
  readonly menus = ['bag', 'journal', 'settings'];

  constructor(
    session: Session,
    private readonly conversation: TalkScreen,
  ) {
    super(session);
  }

  get paces(): number {
    return Math.round(distance(this.hero, this.game.destination ?? this.hero) / PACE);
  }

  anchorOf(thing: Thing | undefined): object | undefined {
    return thing && this.session.scene.anchorOf(thing);
  }

  open(menu: string): void {
    this.nifty.pushScreen(menu);
  }

  cast(ability: Ability): void {
    this.game.cast(ability);
  }

  talk(): void {
    if (this.game.neighbour) this.conversation.beginWith(this.game.neighbour);
  }

  protected override onEnable(): void {
    this.onPress('interact', () => this.talk());
    for (const menu of this.menus) this.onPress(menu, () => this.open(menu));
    for (const ability of this.hero.abilities) this.onPress(ability.id, () => this.cast(ability));
  }

  protected override onDisable(): void {
    this.hero.isWalking = false;
  }

  override update(seconds: number): void {
    const { input } = this.session;
    const axis = (less: string, more: string) => input.getValue(more) - input.getValue(less);
    this.game.step(seconds, { x: axis('left', 'right'), y: axis('up', 'down') });
  }
}
