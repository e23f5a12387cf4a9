import type { Canvas } from '../../tree/paint/Canvas.js';

/** How far an effect has come. */
export interface EffectFrame {
  /** From 0 to 1, after easing and hover falloff. Some easings overshoot. */
  readonly time: number;
  /** Milliseconds since the start delay ended; negative before that. */
  readonly elapsed: number;
  /** It has no length: its time is 1 from the start, and it lasts as long as its state. */
  readonly isEndless: boolean;
}

/** One run of an effect on one element. */
export interface Effect<Parameters = unknown> {
  /** Milliseconds, for an effect that knows best how long it takes. It is read in every frame. */
  readonly length?: number;
  /** Once, when the start delay has passed. */
  start?(): void;
  /** In every frame from then until its time is up. */
  update?(frame: EffectFrame): void;
  /** Whenever the element is drawn, which may be more or less often than once a frame. */
  paint?(canvas: Canvas, frame: EffectFrame): void;
  /**
   * A parameter has changed, as a bound one does. An effect without this is made anew at the same point in time, and
   * one that has an `end` is then ended and started again.
   */
  follow?(parameters: Parameters): void;
  /** Once, if it started, when it is taken away. */
  end?(): void;
}
