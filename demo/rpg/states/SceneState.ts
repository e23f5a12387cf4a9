import { BaseAppState } from 'pixi-nifty';
import type { Session } from '../Session.js';

/** Keeps the village drawn, behind the menus too. */
export class SceneState extends BaseAppState {
  constructor(private readonly session: Session) {
    super();
  }

  override update(seconds: number): void {
    const { scene, settings } = this.session;
    scene.update(seconds);
    scene.aim(settings.values.zoom);
  }
}
