import type { Container } from 'pixi.js';
import { BaseAppState } from 'pixi-nifty';
import { NiftyDisplay, type SimpleApplication } from 'pixi-nifty/pixi';
import type { Game } from '../Game.js';

const SIZE = { width: 300, height: 130 };

/** Floats a second UI in the world: it shakes with the arena, and ships and bullets pass over it. */
export class ScorePanelState extends BaseAppState<SimpleApplication> {
  private display!: NiftyDisplay;

  constructor(
    private readonly game: Game,
    private readonly floor: Container,
  ) {
    super();
  }

  override update(tpf: number): void {
    const { arena, seconds } = this.game.world;
    this.display.x = arena.width / 2 + 30 * Math.sin(seconds * 0.4);
    this.display.y = arena.height / 4 + 8 * Math.sin(seconds);
    this.display.rotation = 0.035 * Math.cos(seconds * 0.4);
    this.display.update(tpf * 1000);
  }

  protected override initialize({ pixi }: SimpleApplication): void {
    const controllers = { Scoreboard: this.game };
    this.display = new NiftyDisplay(pixi, { ...SIZE, controllers, takesKeys: false, autoUpdate: false });
    this.display.pivot.set(SIZE.width / 2, SIZE.height / 2);
    void this.display.getNifty().fromXml('scoreboard.xml', 'scoreboard');
  }

  protected override onEnable(): void {
    void this.display.getNifty().setLocale(this.app.nifty.getLocale());
    this.floor.addChild(this.display);
  }

  protected override onDisable(): void {
    this.display.removeFromParent();
  }

  protected override cleanup(): void {
    this.display.destroy();
  }
}
