import { BaseAppState, type Nifty } from 'pixi-nifty';
import type { Session } from '../Session.js';

/** Keeps the village drawn, behind the menus too. */
export class SceneState extends BaseAppState {
  private level = 0.5;

  constructor(
    private readonly nifty: Nifty,
    private readonly session: Session,
  ) {
    super();
  }

  override update(seconds: number): void {
    const { scene, settings } = this.session;
    // The dialogue would cover those who talk.
    const isTalking = ['talk', 'shop'].includes(this.nifty.getCurrentScreen()?.getScreenId() ?? '');
    this.level += ((isTalking ? 0.26 : 0.5) - this.level) * Math.min(1, 6 * seconds);
    scene.update(seconds);
    scene.aim(settings.values.zoom, this.level);
  }
}
