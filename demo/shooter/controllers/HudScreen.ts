import type { Thumbs } from '../input/thumbs.js';
import type { Size, Vector } from '../simulation/geometry.js';
import { GameScreen } from './GameScreen.js';

const MOST_SHIP_ICONS = 6;
const HINT_SECONDS = 6;
/** Minimap pixels per arena unit. */
const MINIMAP_SCALE = 0.095;

/** Nothing here touches an element: hud.xml binds to these properties. */
export class HudScreen extends GameScreen {
  readonly isTouchScreen = globalThis.matchMedia?.('(pointer: coarse)').matches ?? false;

  get score(): string {
    return this.format(this.game.world.score);
  }

  get best(): string {
    return this.format(Math.max(this.profile.bestScore, this.game.world.score));
  }

  get multiplier(): number {
    return this.game.world.multiplier;
  }

  get multiplierPercent(): number {
    return Math.round(100 * this.game.world.multiplierTimeLeft);
  }

  get lives(): number[] {
    return Array.from({ length: Math.min(this.game.world.lives, MOST_SHIP_ICONS) }, (_, life) => life);
  }

  get minimap(): Size {
    const { width, height } = this.game.world.arena;
    return { width: Math.round(width * MINIMAP_SCALE), height: Math.round(height * MINIMAP_SCALE) };
  }

  get showsKeyHint(): boolean {
    return !this.isTouchScreen && this.game.world.seconds < HINT_SECONDS;
  }

  get showsTouchHint(): boolean {
    return this.isTouchScreen && this.game.world.seconds < HINT_SECONDS;
  }

  /** The knob's place is in percent of the stick's box. */
  get sticks(): { id: string; base: Vector; knob: Vector }[] {
    return Object.entries(this.game.thumbs as Required<Thumbs>).map(([id, { base, tilt }]) => ({
      id,
      base,
      knob: { x: 50 + 50 * tilt.x, y: 50 + 50 * tilt.y },
    }));
  }

  override update(): void {
    if (this.game.world.isOver) this.goTo('highscore');
  }

  protected override onEnable(): void {
    const flash = (id: string) => (): void => this.screen.getElementById(id).startEffect('onCustom', null, 'flash');
    this.whileEnabled(
      this.game.world.events.listen({ multiplierRaised: flash('multiplier'), extraLife: flash('lives') }),
    );
  }
}
