import { BaseAppState } from 'pixi-nifty';
import type { SimpleApplication } from 'pixi-nifty/pixi';
import type { Game } from '../Game.js';
import { baseSizeFor, resolutionFor } from '../scaling.js';
import type { WorldView } from '../view/WorldView.js';

/** Fits the canvas, the world and the UI to the window, with as many pixels as the machine can fill in time. */
export class WindowState extends BaseAppState<SimpleApplication> {
  private resolution = 0;

  constructor(
    private readonly game: Game,
    private readonly view: WorldView,
  ) {
    super();
  }

  override update(): void {
    const { game, view, app } = this;
    const screen = { width: Math.max(1, window.innerWidth), height: Math.max(1, window.innerHeight) };
    const resolution = resolutionFor(screen, window.devicePixelRatio, view.governor.sharpness);
    const isSameSize = screen.width === game.screen.width && screen.height === game.screen.height;
    if (isSameSize && resolution === this.resolution) return;
    this.resolution = resolution;
    game.screen = screen;
    app.pixi.renderer.resize(screen.width, screen.height, resolution);
    view.resize(screen.width, screen.height);
    const base = baseSizeFor(screen);
    app.nifty.enableAutoScaling(base.width, base.height, 'expand');
  }
}
