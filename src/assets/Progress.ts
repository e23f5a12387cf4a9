/** Files of the load under way: how many are done, of how many are known so far. */
export interface LoadProgress {
  readonly loaded: number;
  readonly total: number;
}

/** Counts loads, so that a game can show progress and wait for the last one. */
export class Progress {
  private readonly pending = new Set<Promise<unknown>>();
  private readonly listeners = new Set<(progress: LoadProgress) => void>();
  private loaded = 0;
  private spans = 0;

  get isBusy(): boolean {
    return this.pending.size > 0;
  }

  track<T>(load: Promise<T>): Promise<T> {
    this.restartIfIdle();
    const finish = (): void => {
      this.pending.delete(tracked);
      this.loaded++;
      this.announce();
    };
    const tracked: Promise<void> = load.then(finish, finish);
    this.pending.add(tracked);
    this.announce();
    return load;
  }

  /** Keeps one count through a task, although between its includes, bundles and assets no file may be pending. */
  span<T>(task: () => Promise<T>): Promise<T> {
    this.restartIfIdle();
    this.spans++;
    return task().finally(() => this.spans--);
  }

  listen(listener: (progress: LoadProgress) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Also waits for loads that finishing ones start. */
  async settled(): Promise<void> {
    while (this.isBusy) await Promise.all(this.pending);
  }

  private restartIfIdle(): void {
    if (!this.isBusy && this.spans === 0) this.loaded = 0;
  }

  private announce(): void {
    for (const listener of this.listeners) listener({ loaded: this.loaded, total: this.loaded + this.pending.size });
  }
}
