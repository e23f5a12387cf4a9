import { Text } from 'pixi.js';
import { BaseAppState } from 'pixi-nifty';
import type { SimpleApplication } from 'pixi-nifty/pixi';
import type { Game } from '../Game.js';
import type { WorldView } from '../view/WorldView.js';

const REFRESH_SECONDS = 0.5;
const MARGIN = 24;

/** Figures for developers, as plain Pixi text on the `guiNode`. */
export class StatisticsState extends BaseAppState<SimpleApplication> {
  private readonly text = new Text({
    anchor: { x: 0, y: 0.5 },
    style: { fontFamily: 'monospace', fontSize: 13, fill: '#9dffc4', stroke: { color: '#000', width: 4 } },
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

  override update(tpf: number): void {
    this.frames++;
    this.seconds += tpf;
    if (this.seconds < REFRESH_SECONDS && this.text.text) return;
    const { world, debris, screen } = this.game;
    const { canvas } = this.app.pixi;
    const rows = {
      'frames/s': Math.round(this.frames / this.seconds),
      hostiles: world.enemies.length + world.blackHoles.length,
      bullets: world.bullets.length,
      bodies: debris.pieces.length,
      particles: this.view.particleCount,
      quality: this.view.governor.quality.name,
      canvas: `${canvas.width}×${canvas.height}`,
    };
    this.text.text = Object.entries(rows)
      .map(([name, value]) => `${name.padEnd(10)}${value}`)
      .join('\n');
    this.text.position.set(MARGIN, screen.height / 2);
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
