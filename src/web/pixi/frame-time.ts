import type { Ticker } from 'pixi.js';

/** After a stall, such as a hidden tab, effects and timers move on by no more than this. */
export const LONGEST_FRAME = 250;
const PIXI_MIN_FPS = 10;

/** The milliseconds of a frame, at the ticker's `speed` and within any `minFPS` that the game has given it. */
export function frameTime({ minFPS, deltaMS, elapsedMS, speed }: Ticker): number {
  return minFPS === PIXI_MIN_FPS ? Math.min(elapsedMS, LONGEST_FRAME) * speed : deltaMS;
}

/** A ticker that has been destroyed with its application has no listeners, and throws when asked to remove one. */
export function stopTicking(ticker: Ticker, tick: (ticker: Ticker) => void): void {
  if (ticker.count > 0) ticker.remove(tick);
}
