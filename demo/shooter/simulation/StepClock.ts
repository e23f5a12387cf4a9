export const STEPS_PER_SECOND = 60;
export const STEP_SECONDS = 1 / STEPS_PER_SECOND;

/** After a long stall the game slows down for a frame instead of leaping ahead of the player. */
const MOST_STEPS_PER_FRAME = 8;
/** Keeps rounding in the sum of frame times from holding back a step that is due. */
const ROUNDING_SLACK = 1e-6;

/** Turns frames of any length into whole fixed steps. */
export class StepClock {
  /** How far the present lies between the last step and the next, from 0 to 1. */
  blend = 0;

  advance(frameMs: number, step: () => void): void {
    const owed = this.blend + Math.min((frameMs / 1000) * STEPS_PER_SECOND, MOST_STEPS_PER_FRAME);
    const steps = Math.floor(owed + ROUNDING_SLACK);
    this.blend = Math.max(0, owed - steps);
    for (let done = 0; done < steps; done++) step();
  }
}
