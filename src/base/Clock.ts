/** The UI's time, in milliseconds. It moves only when the host says so. */
export class Clock {
  now = 0;
  private readonly timers = new Set<{ readonly due: number; readonly run: () => void }>();

  /** Returns a function that cancels the timer. */
  after(milliseconds: number, run: () => void): () => void {
    const timer = { due: this.now + milliseconds, run };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  advance(milliseconds: number): void {
    this.now += milliseconds;
    if (this.timers.size === 0) return;
    for (const timer of [...this.timers]) if (timer.due <= this.now && this.timers.delete(timer)) timer.run();
  }

  clear(): void {
    this.timers.clear();
  }
}
