import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { BaseAppState } from './BaseAppState.js';

/** Holds the app states and updates the enabled ones. A state that throws is reported and does not stop the others. */
export class AppStateManager {
  /** Replaced rather than changed, so that attaching or detaching cannot disturb an update under way. */
  private states: readonly BaseAppState[] = [];

  /** @internal */
  constructor(
    /** @internal */
    public app: unknown,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Initialises the states at once. Those attached during an update are first updated in the next. */
  attach(...states: BaseAppState[]): void {
    for (const state of states) {
      if (this.hasState(state)) continue;
      this.states = [...this.states, state].sort((a, b) => a.priority - b.priority);
      state.attachTo(this);
    }
  }

  detach(...states: BaseAppState[]): void {
    for (const state of states) {
      if (!this.hasState(state)) continue;
      this.states = this.states.filter((other) => other !== state);
      state.detachFrom(this);
    }
  }

  hasState(state: BaseAppState): boolean {
    return this.states.includes(state);
  }

  /** The first attached state of a class. */
  getState<T extends BaseAppState>(type: abstract new (...args: never[]) => T): T | undefined {
    return this.states.find((state): state is T => state instanceof type);
  }

  /** @internal */
  run(method: 'update' | 'fixedUpdate', seconds: number): void {
    const { states } = this;
    for (let index = 0; index < states.length; index++) {
      const state = states[index] as BaseAppState;
      try {
        if (state.isRunning) state[method](seconds);
      } catch (cause) {
        this.diagnostics.threw(`${state.constructor.name}.${method}`, undefined, cause);
      }
    }
  }

  /** @internal */
  guard(state: BaseAppState, method: string, run: () => void): void {
    this.diagnostics.guard(`${state.constructor.name}.${method}`, undefined, run);
  }

  /** @internal */
  detachAll(): void {
    this.detach(...this.states.toReversed());
  }
}
