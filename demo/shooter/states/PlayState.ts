import { BaseAppState } from 'pixi-nifty';
import type { SimpleApplication } from 'pixi-nifty/pixi';
import type { Game } from '../Game.js';
import { readShipInput, SHIP_MAPPINGS } from '../input/ship-controls.js';
import type { WorldView } from '../view/WorldView.js';

/** Steps the world with the player's input. The game's mappings exist only while this state runs. */
export class PlayState extends BaseAppState<SimpleApplication> {
  constructor(
    private readonly game: Game,
    private readonly view: WorldView,
  ) {
    super();
  }

  override fixedUpdate(): void {
    const { game, view } = this;
    const { inputManager } = this.app;
    const cursor = inputManager.getCursorPosition();
    game.world.step(readShipInput(inputManager, cursor && view.screenToArena(cursor), game.world.ship));
  }

  protected override onEnable(): void {
    const { inputManager, nifty } = this.app;
    const pause = (): void => nifty.gotoScreen('pause');
    window.addEventListener('blur', pause);
    nifty.setMouseCursor('crosshair');
    this.whileEnabled(
      ...Object.entries(SHIP_MAPPINGS).map(([name, triggers]) => inputManager.addMapping(name, ...triggers)),
      inputManager.addMapping('pause', 'Escape', 'KeyP', 'GamepadStart'),
      inputManager.addActionListener('pause', (isPressed) => isPressed && pause()),
      () => window.removeEventListener('blur', pause),
    );
  }

  protected override onDisable(): void {
    this.app.nifty.setMouseCursor(undefined);
  }
}
