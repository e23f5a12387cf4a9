/** Turns frames of any length into steps of one length, so that a simulation runs alike at every frame rate. */
export class FixedStepLoop {
  private pending = 0;

  /** Times are in seconds. Of a longer frame, only `longestFrame` counts, so a stall cannot pile up steps. */
  constructor(
    readonly step = 1 / 60,
    private readonly longestFrame = 0.25,
  ) {
    if (!(step > 0)) throw new RangeError('The step must be longer than 0 seconds.');
  }

  /** How far the present lies between the last step and the next, from 0 to 1. Draw that far between their states. */
  get interpolation(): number {
    return Math.max(0, this.pending / this.step);
  }

  advance(seconds: number, runStep: (step: number) => void): void {
    this.pending += Math.min(Math.max(0, seconds), this.longestFrame);
    // The allowance keeps rounding from holding back a step that is exactly due.
    while (this.pending >= this.step * (1 - 1e-9)) {
      this.pending -= this.step;
      runStep(this.step);
    }
  }
}
