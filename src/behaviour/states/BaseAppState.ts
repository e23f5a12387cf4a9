import type { AppStateManager } from './AppStateManager.js';

/**
 * A part of the game that can be attached, and switched on and off. `initialize` runs once when it is attached,
 * `onEnable` and `onDisable` in pairs from then on, and `cleanup` when it is detached.
 */
export class BaseAppState<App = unknown> {
  /** States with a lower priority update first; equal ones in the order of attaching. */
  priority = 0;
  private enabled = true;
  private running = false;
  private initialized = false;
  private manager: AppStateManager | undefined;
  private undoOnDisable: (() => void)[] = [];

  /** The application that it is attached to. */
  protected get app(): App {
    return this.getStateManager().app as App;
  }

  /** Throws unless the state is attached. */
  getStateManager(): AppStateManager {
    if (!this.manager) throw new Error(`${this.constructor.name} is not attached to a state manager.`);
    return this.manager;
  }

  /** Another state attached to the same manager. */
  getState<T extends BaseAppState>(type: abstract new (...args: never[]) => T): T | undefined {
    return this.manager?.getState(type);
  }

  isInitialized(): boolean {
    return this.initialized;
  }

  isEnabled(): boolean {
    return this.enabled;
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    this.followSwitch();
  }

  /** Once a frame, with the frame's length in seconds. */
  update(_tpf: number): void {}

  /** Once per fixed step, with the step's length in seconds. Only an application's loop has fixed steps. */
  fixedUpdate(_step: number): void {}

  protected initialize(_app: App): void {}

  protected cleanup(_app: App): void {}

  protected onEnable(): void {}

  protected onDisable(): void {}

  /** Keeps listeners and subscriptions only until the state is disabled. Call it from `onEnable`. */
  protected whileEnabled(...undo: (() => void)[]): void {
    this.undoOnDisable.push(...undo);
  }

  /** @internal */
  get isRunning(): boolean {
    return this.running;
  }

  /** @internal */
  attachTo(manager: AppStateManager): void {
    this.manager = manager;
    manager.guard(this, 'initialize', () => this.initialize(this.app));
    this.initialized = this.manager === manager;
    this.followSwitch();
  }

  /** @internal */
  detachFrom(manager: AppStateManager): void {
    this.initialized = false;
    this.followSwitch();
    manager.guard(this, 'cleanup', () => this.cleanup(this.app));
    this.manager = undefined;
  }

  private followSwitch(): void {
    const shouldRun = this.enabled && this.initialized;
    if (shouldRun === this.running) return;
    this.running = shouldRun;
    if (shouldRun) {
      this.manager?.guard(this, 'onEnable', () => this.onEnable());
    } else {
      for (const undo of this.undoOnDisable.splice(0)) this.manager?.guard(this, 'whileEnabled', undo);
      this.manager?.guard(this, 'onDisable', () => this.onDisable());
    }
  }
}
