const HALF_PERIOD = 530;
/** After this many changes the caret stays lit, so that a field that is left alone does no work. */
const CHANGES = 20;

/** The rhythm of a caret. */
export class Blink {
  isLit = true;
  private cancel: (() => void) | undefined;

  constructor(
    private readonly after: (milliseconds: number, run: () => void) => () => void,
    private readonly onChange: () => void,
  ) {}

  /** Lights the caret, to blink from now on or to stay so. */
  restart(blinks: boolean): void {
    this.cancel?.();
    this.step(blinks ? CHANGES : 0);
  }

  private step(left: number): void {
    this.isLit = left % 2 === 0;
    this.onChange();
    if (left > 0) this.cancel = this.after(HALF_PERIOD, () => this.step(left - 1));
  }
}
