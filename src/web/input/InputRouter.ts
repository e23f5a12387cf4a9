import type { KeyInput } from '../../base/host/keys.js';
import type { Point } from '../../base/values/geometry.js';
import type { GameInput } from '../../behaviour/input/GameInput.js';
import type { PointerInput, PointerRouter } from '../../behaviour/input/PointerRouter.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { InputTarget, Scene } from './InputTarget.js';

/** One pointer at one moment, in the canvas's logical pixels. */
export type PointerState = Required<Pick<PointerInput, 'x' | 'y' | 'id' | 'isTouch' | 'isPen' | 'shift' | 'ctrl'>>;

export const MOUSE_TRIGGERS: Readonly<Record<PointerButton, string>> = {
  primary: 'MouseLeft',
  secondary: 'MouseRight',
  tertiary: 'MouseMiddle',
};

function inputFor(target: InputTarget, pointer: PointerState): PointerInput {
  return { ...pointer, ...target.toLocal(pointer) };
}

/** Input meets what the player sees, so the UI is brought up to date first. */
function routerOf({ engine }: InputTarget): PointerRouter {
  engine.settle();
  return engine.pointer;
}

/** Offers input to the UIs on a canvas, topmost first, and then to the game. It answers with the UI that took it. */
export class InputRouter {
  readonly games = new Set<GameInput>();

  /** The UI that the player has last pressed or tabbed into. It gets keys first. */
  active: InputTarget | undefined;

  constructor(readonly scene: Scene) {}

  /** The UI that would take a press at a point. */
  coverAt(point: Point): InputTarget | undefined {
    return this.scene.reachableAt(point).find((target) => routerOf(target).covers(target.toLocal(point)));
  }

  /** A UI that holds the pointer follows it anywhere. The others lose it where they cannot be reached, or are covered. */
  move(pointer: PointerState): InputTarget | undefined {
    const reachable = this.scene.reachableAt(pointer);
    let taker: InputTarget | undefined;
    for (const target of this.scene.onShow()) {
      const [router, input] = [routerOf(target), inputFor(target, pointer)];
      if (router.isHolding(input) || (!taker && reachable.includes(target)))
        taker = router.move(input) ? (taker ?? target) : taker;
      else if (!pointer.isTouch) router.leave();
    }
    this.tellGames((game) => (pointer.isTouch ? game.touch(pointer.id, pointer, false) : game.mouseAt(pointer)));
    return taker;
  }

  press(button: PointerButton, pointer: PointerState): InputTarget | undefined {
    const taker = this.scene
      .reachableAt(pointer)
      .find((target) => routerOf(target).down(button, inputFor(target, pointer)));
    this.active = taker ?? this.active;
    if (!taker)
      this.tellGames((game) =>
        pointer.isTouch ? game.touch(pointer.id, pointer, true) : game.change(MOUSE_TRIGGERS[button], 1),
      );
    return taker;
  }

  release(button: PointerButton, pointer: PointerState, taker: InputTarget | undefined): void {
    if (taker && this.scene.onShow().includes(taker)) routerOf(taker).up(button, inputFor(taker, pointer));
    else taker?.engine.pointer.cancel(pointer.id);
    this.tellGames((game) =>
      pointer.isTouch ? game.touch(pointer.id, undefined, false) : game.change(MOUSE_TRIGGERS[button], 0),
    );
  }

  /** Ends the presses of one pointer without a click. */
  cancel({ id, isTouch }: PointerState): void {
    for (const target of this.scene.onShow()) routerOf(target).cancel(id);
    if (isTouch) this.tellGames((game) => game.touch(id, undefined, false));
    else for (const trigger of Object.values(MOUSE_TRIGGERS)) this.change(trigger, 0);
  }

  /** The window has lost the focus, and will not hear of what is let go. */
  cancelAll(): void {
    for (const target of this.scene.onShow()) routerOf(target).cancel();
    this.tellGames((game) => game.releaseAll());
  }

  leave(): void {
    for (const target of this.scene.onShow()) routerOf(target).leave();
  }

  /** `x` and `y` are in pixels. */
  wheel(x: number, y: number, at: Point): InputTarget | undefined {
    return this.scene.reachableAt(at).find((target) => routerOf(target).wheel(x, y, target.toLocal(at)));
  }

  /** The UIs that keys can get to, topmost first. A popup keeps them from those beneath it. */
  keyTargets(): InputTarget[] {
    const targets = this.scene.onShow().filter(({ takesKeys }) => takesKeys);
    const modal = targets.findIndex(({ engine }) => engine.stage.topPopup);
    return modal < 0 ? targets : targets.slice(0, modal + 1);
  }

  key(key: KeyInput): InputTarget | undefined {
    const targets = this.keyTargets();
    const first = targets.filter((target) => target === this.active);
    return [...new Set([...first, ...targets])].find(({ engine }) => {
      engine.settle();
      return engine.keyboard.press(key);
    });
  }

  change(trigger: string, value: number): void {
    this.tellGames((game) => game.change(trigger, value));
  }

  isMapped(trigger: string): boolean {
    return [...this.games].some((game) => game.isMapped(trigger));
  }

  private tellGames(tell: (game: GameInput) => void): void {
    for (const game of this.games) tell(game);
  }
}
