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

  settle(value: T | undefined, problem?: string): void {
    const { waiting = [] } = this;
    this.value = value;
    this.problem = problem;
    this.waiting = undefined;
    for (const callback of waiting) callback();
  }
}
