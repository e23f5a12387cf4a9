/** Something that is loading, has loaded, or has failed to. Shared by all that name the same file. */
export class Asset<T> {
  value: T | undefined;
  /** Why it could not be loaded. A font may have a stand-in value all the same. */
  problem: string | undefined;
  private waiting: (() => void)[] | undefined = [];

  constructor(readonly file: string) {}

  get isSettled(): boolean {
    return !this.waiting;
  }

  /** Calls back at once if the load is over. */
  whenSettled(callback: () => void): void {
    if (this.waiting) this.waiting.push(callback);
    else callback();
  }

  /** What follows from its value: at once, if that is there. Throws or rejects if it has none. */
  use<R>(derive: (value: T) => R, warn?: (problem: string) => void): R | Promise<R> {
    if (this.waiting)
      return new Promise<void>((resolve) => this.whenSettled(resolve)).then(() => this.use(derive, warn));
    if (this.value === undefined) throw new Error(this.problem);
    if (this.problem) warn?.(this.problem);
    return derive(this.value);
  }

  settle(value: T | undefined, problem?: string): void {
    const { waiting = [] } = this;
    this.value = value;
    this.problem = problem;
    this.waiting = undefined;
    for (const callback of waiting) callback();
  }
}
