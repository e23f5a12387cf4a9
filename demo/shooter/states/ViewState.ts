import { BaseAppState } from 'pixi-nifty';
import type { SimpleApplication } from 'pixi-nifty/pixi';
import type { Game } from '../Game.js';
import { mix } from '../simulation/geometry.js';
import type { Profile } from '../storage/Profile.js';
import type { WorldView } from '../view/WorldView.js';

const BRIGHTNESS = { playing: 1, exhibition: 0.55, frozen: 0.4 };
const FADE_SECONDS = 0.15;

/** Draws the world behind every screen, and dims it behind the menus. */
export class ViewState extends BaseAppState<SimpleApplication> {
  /** After the states that step the world. */
  override priority = 1;
  private lastSteps = 0;
  private isMoving = false;

  constructor(
    private readonly game: Game,
    private readonly view: WorldView,
    private readonly profile: Profile,
  ) {
    super();
  }

  override fixedUpdate(): void {
    this.isMoving = this.game.world.steps !== this.lastSteps;
    this.lastSteps = this.game.world.steps;
  }

  override update(tpf: number): void {
    const { settings } = this.view;
    const { glow, gammaCorrection, gamma, shake } = this.profile.options.value;
    Object.assign(settings, { glow: glow / 100, gammaCorrection, gamma, shake: Number(shake) });
    const brightness = BRIGHTNESS[this.game.isExhibition ? 'exhibition' : this.isMoving ? 'playing' : 'frozen'];
    settings.brightness = mix(brightness, settings.brightness, Math.exp(-tpf / FADE_SECONDS));
    // A frozen world would tremble between its last two steps.
    this.view.draw(this.isMoving ? this.app.interpolation : 1, tpf * 1000);
  }

  protected override onEnable(): void {
    this.app.rootNode.addChild(this.view);
    this.whileEnabled(
      this.game.follow((world, debris) => void this.view.show(world, debris)),
      () => this.view.removeFromParent(),
    );
  }
}
