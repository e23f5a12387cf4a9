import type { PointerInput } from '../../behaviour/input/PointerRouter.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { Engine } from '../../runtime/Engine.js';

/** A mouse or a finger. Each method returns whether the UI took the input. */
export class TestPointer {
  private input: PointerInput;

  /** @internal */
  constructor(
    private readonly engine: Engine,
    id: number,
    isTouch: boolean,
  ) {
    this.input = { x: -1, y: -1, id, isTouch };
  }

  move(x: number, y: number): boolean {
    this.input = { ...this.input, x, y };
    return this.router.move(this.input);
  }

  down(button: PointerButton = 'primary', keys: { shift?: boolean; ctrl?: boolean } = {}): boolean {
    return this.router.down(button, { ...this.input, ...keys });
  }

  up(button: PointerButton = 'primary'): boolean {
    return this.router.up(button, this.input);
  }

  /** By pixels; right and down are positive, and 100 is one notch. */
  wheel(x: number, y: number): boolean {
    return this.router.wheel(x, y, this.input);
  }

  /** Ends its presses as a cancelled touch or a lost window focus does. */
  cancel(): void {
    this.router.cancel(this.input.id);
  }

  private get router(): Engine['pointer'] {
    this.engine.settle();
    return this.engine.pointer;
  }
}
