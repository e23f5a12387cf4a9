import { Text } from 'pixi.js';
import { BaseAppState } from 'pixi-nifty';
import type { SimpleApplication } from 'pixi-nifty/pixi';
import type { Game } from '../Game.js';
import type { WorldView } from '../view/WorldView.js';

const REFRESH_SECONDS = 0.5;
/** In the UI's pixels, which grow with the window. */
const FONT_SIZE = 13;
const MARGIN = 36;

/** Figures for developers, as plain Pixi text on the `guiNode`. */
export class StatisticsState extends BaseAppState<SimpleApplication> {
  private readonly text = new Text({
    anchor: { x: 0, y: 0.5 },
    style: { fontFamily: 'monospace', fill: '#9dffc4', stroke: { color: '#000', width: 4 } },
  });
  private frames = 0;
  private seconds = 0;

  constructor(
    private readonly game: Game,
    private readonly view: WorldView,
  ) {
    super();
    this.setEnabled(false);
  }

  override update(): void {
    const { pixi, nifty } = this.app;
    this.frames++;
    // The ticker's time, because `tpf` is cut short in a slow frame.
    this.seconds += pixi.ticker.elapsedMS / 1000;
    if (this.seconds < REFRESH_SECONDS && this.text.text) return;
    const { world, debris, screen } = this.game;
    const rows = {
      'frames/s': Math.round(this.frames / this.seconds),
      hostiles: world.enemies.length + world.blackHoles.length,
      bullets: world.bullets.length,
      bodies: debris.pieces.length,
      particles: this.view.particleCount,
      quality: this.view.governor.quality.name,
      canvas: `${pixi.canvas.width}×${pixi.canvas.height}`,
    };
    this.text.text = Object.entries(rows)
      .map(([name, value]) => `${name.padEnd(10)}${value}`)
      .join('\n');
    const scale = screen.height / nifty.getScreenSize().height;
    this.text.style.fontSize = FONT_SIZE * scale;
    this.text.position.set(MARGIN * scale, screen.height / 2);
    this.frames = this.seconds = 0;
  }

  protected override onEnable(): void {
    this.app.guiNode.addChild(this.text);
  }

  protected override onDisable(): void {
    this.text.removeFromParent();
  }

  protected override cleanup(): void {
    this.text.destroy();
  }
}
