import { BaseAppState } from 'pixi-nifty';
import { type SimpleApplication, showInElement } from 'pixi-nifty/pixi';
import type { Game } from '../Game.js';
import { Minimap } from '../view/Minimap.js';

/** Shows a Pixi container in the HUD's `minimap` element. */
export class MinimapState extends BaseAppState<SimpleApplication> {
  private readonly minimap = new Minimap(1, 1);

  constructor(private readonly game: Game) {
    super();
  }

  override update(): void {
    const element = this.app.nifty.getScreen('hud').getElementById('minimap');
    showInElement(this.app.display, element, this.minimap);
    this.minimap.resize(element.getWidth(), element.getHeight());
    this.minimap.draw(this.game.world, this.game.debris);
  }

  protected override cleanup(): void {
    this.minimap.destroy();
  }
}
