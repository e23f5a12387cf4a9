import { clamp } from '../simulation/geometry.js';
import { QUALITY_STEPS, type Quality } from './quality.js';

const TOP_STEP = QUALITY_STEPS.length - 1;
/** Below the lowest quality, this many more steps take pixels from the canvas. */
const BLURRED_STEPS = 2;
const WINDOW_MS = 300;
const FEWEST_FRAMES = 3;
const SLOW_FRAME_MS = 24;
/** Above the 33 ms of a display that is held at 30 Hz to save power, which fewer pixels would not speed up. */
const CRAWLING_FRAME_MS = 36;
const SMOOTH_FRAME_MS = 18;
const FIRST_PATIENCE_MS = 5000;

/** Chooses the quality from frame times. It judges by medians, so a lone stall changes nothing. */
export class QualityGovernor {
  /** Set to hold one quality, whatever the frame rate. */
  pinned: Quality | undefined;
  private step = TOP_STEP;
  private frames: number[] = [];
  private windowMs = 0;
  private smoothMs = 0;
  private patienceMs = FIRST_PATIENCE_MS;

  get quality(): Quality {
    return this.pinned ?? QUALITY_STEPS[this.step] ?? QUALITY_STEPS[0];
  }

  /** From 1, all of the screen's pixels, to 0, the fewest that will do. It falls only at the lowest quality. */
  get sharpness(): number {
    return 1 + Math.min(this.step, 0) / BLURRED_STEPS;
  }

  record(frameMs: number): void {
    if (this.pinned || !(frameMs > 0)) return;
    this.frames.push(frameMs);
    this.windowMs += frameMs;
    if (this.windowMs < WINDOW_MS || this.frames.length < FEWEST_FRAMES) return;
    this.judge(this.frames.sort((a, b) => a - b)[this.frames.length >> 1] ?? frameMs);
    this.frames = [];
    this.windowMs = 0;
  }

  private judge(medianMs: number): void {
    this.smoothMs = medianMs < SMOOTH_FRAME_MS ? this.smoothMs + this.windowMs : 0;
    if (this.step <= 0 && medianMs > CRAWLING_FRAME_MS) {
      this.step = Math.max(this.step - 1, -BLURRED_STEPS);
    } else if (this.step > 0 && medianMs > SLOW_FRAME_MS) {
      this.step = clamp(this.step - Math.floor(medianMs / SLOW_FRAME_MS), 0, TOP_STEP);
    } else if (this.smoothMs > this.patienceMs && this.step < TOP_STEP) {
      this.step++;
      this.smoothMs = 0;
      // A machine on the edge between two steps would otherwise flicker between them.
      this.patienceMs *= 2;
    }
  }
}
