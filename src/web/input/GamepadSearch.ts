import { messageOf } from '../../base/diagnostics/Diagnostics.js';
import type { GamepadListener, Gamepads } from './Gamepads.js';

/** Asking for gamepads allocates, so with none connected it is done only this often. */
const SEARCH_INTERVAL = 500;
const RETRY_INTERVAL = 2000;

/** Looks for gamepads, and fetches the code that reads them when it finds the first. */
export class GamepadSearch {
  private gamepads: Gamepads | undefined;
  private hasFound = false;
  private untilSearch = 0;

  constructor(
    private readonly listener: GamepadListener,
    private readonly report: (problem: string) => void,
    signal: AbortSignal,
  ) {
    window.addEventListener('gamepadconnected', () => (this.untilSearch = 0), { signal });
  }

  poll(milliseconds: number): void {
    this.untilSearch -= milliseconds;
    if (this.untilSearch > 0) return;
    const pads = connectedPads();
    this.untilSearch = pads.length > 0 ? 0 : SEARCH_INTERVAL;
    this.gamepads?.read(pads, milliseconds);
    if (pads.length === 0 || this.hasFound) return;
    this.hasFound = true;
    import('./Gamepads.js').then(
      ({ Gamepads }) => {
        this.gamepads = new Gamepads(this.listener);
        // A browser shows a gamepad at its first press, which must not be lost to the wait.
        this.gamepads.read(pads, 0);
      },
      (cause: unknown) => {
        this.report(`The code for gamepads did not load: ${messageOf(cause)}`);
        this.hasFound = false;
        this.untilSearch = RETRY_INTERVAL;
      },
    );
  }
}

function connectedPads(): Gamepad[] {
  try {
    return [...navigator.getGamepads()].filter((pad) => pad !== null);
  } catch {
    // Insecure pages lack the method, and a frame without the permission throws.
    return [];
  }
}
