import type { Screen } from '../../api/Screen.js';
import { SCREEN_HOOKS, type ScreenController } from '../../api/ScreenController.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { placeOf } from '../../markup/definitions.js';
import type { Engine } from '../Engine.js';

/** Screens whose controllers send each other on without end would otherwise hang the game. */
const MOST_CHANGES_AT_ONCE = 100;

export interface ScreenObserver {
  /** After `bind`, before the start effects. */
  entered(): void;
  /** After `onEndScreen`, while the screen is still the current one. */
  leaving(): void;
}

/** Goes from screen to screen: end effects, `onEndScreen`, `bind`, start effects, `onStartScreen`. */
export class Navigator {
  readonly screens = new Map<string, Screen>();
  current: Screen | undefined;
  phase: 'starting' | 'running' | 'ending' = 'running';
  /** Rises with every request for a screen, so that one that had to wait can tell that it is no longer the last. */
  requests = 0;
  private finishing: Screen | undefined;
  private wanted: Screen | undefined;
  private depth = 0;
  private readonly observers = new Set<ScreenObserver>();

  constructor(private readonly engine: Engine) {}

  observe(observer: ScreenObserver): () => void {
    this.observers.add(observer);
    return () => this.observers.delete(observer);
  }

  unknown(id: string): string {
    return `Unknown screen "${id}".${suggest(id, this.screens.keys())}`;
  }

  /** Takes the place of any screen with the same id; if that is the current one, the new one is entered. */
  add(screen: Screen): void {
    const replaced = this.screens.get(screen.getScreenId());
    const isReplacingCurrent = replaced !== undefined && replaced === (this.wanted ?? this.current);
    if (replaced) this.remove(replaced);
    this.screens.set(screen.getScreenId(), screen);
    if (isReplacingCurrent) this.go(screen);
  }

  /** The current screen stays up until it is left. */
  remove(screen: Screen): void {
    this.screens.delete(screen.getScreenId());
    if (this.wanted === screen) this.wanted = undefined;
    if (screen !== this.current) this.engine.lifecycle.dispose(screen.root);
  }

  /** During a transition, the last request wins. */
  go(screen: Screen): void {
    this.requests++;
    this.wanted = screen;
    this.proceed();
  }

  /** Ends the current screen at once. */
  stop(): void {
    this.wanted = undefined;
    if (this.current) this.finish(this.current);
  }

  /** Introduces a screen to its controller, whose `bind` is called only the first time. */
  bind(screen: Screen): void {
    const { nifty, observer } = this.engine;
    this.tell(screen, 'bind', (controller) => controller[SCREEN_HOOKS]?.meet(nifty, screen));
    if (screen.isBound) return;
    const bound = observer?.binding(screen);
    this.tell(screen, 'bind', (controller) => controller.bind?.(nifty, screen));
    bound?.();
    screen.isBound = screen.controller !== undefined;
  }

  private proceed(): void {
    const { current, engine } = this;
    if (this.phase !== 'running' || !this.wanted) return;
    if (this.depth >= MOST_CHANGES_AT_ONCE) {
      engine.diagnostics.error('Screens keep calling gotoScreen as soon as they start.', this.wanted.root.source);
      this.wanted = undefined;
      return;
    }
    this.depth++;
    if (current) {
      this.phase = 'ending';
      engine.hoverIsStale = true;
      engine.triggers.play(current.root, 'onEndScreen', () => this.finish(current));
    } else {
      this.enter(this.wanted);
    }
    this.depth--;
  }

  private finish(screen: Screen): void {
    if (this.current !== screen || this.finishing === screen) return;
    const { focus, lifecycle, popups } = this.engine;
    this.finishing = screen;
    this.phase = 'ending';
    this.tell(screen, 'onEndScreen', (controller) => controller.onEndScreen?.());
    this.tell(screen, 'onEndScreen', (controller) => controller[SCREEN_HOOKS]?.ended(this.wanted?.controller));
    popups.closeAll();
    for (const observer of this.observers) observer.leaving();
    focus.set(undefined);
    this.current = this.finishing = undefined;
    // The callbacks above may have opened more.
    popups.closeAll();
    screen.endVisit();
    lifecycle.leave(screen.root);
    if (this.screens.get(screen.getScreenId()) !== screen) lifecycle.dispose(screen.root);
    this.phase = 'running';
    this.proceed();
  }

  private enter(screen: Screen): void {
    const { bindings, controllers, triggers, diagnostics, focus, lifecycle, popups } = this.engine;
    const { root } = screen;
    this.wanted = undefined;
    this.current = screen;
    this.phase = 'starting';
    // One that starts observing during `bind` has seen this screen already.
    const observers = [...this.observers];
    const name = root.attribute('controller')?.trim();
    if (name && !screen.controller) controllers.reportMissing(name, root.placeOf('controller'));
    triggers.entering = root;
    this.bind(screen);
    if (this.current !== screen) return;
    screen.startVisit();
    lifecycle.enter(root);
    for (const observer of observers) if (this.observers.has(observer)) observer.entered();
    bindings.poll();

    const focusId = root.attribute('defaultFocusElement')?.trim();
    const preferred = focusId ? root.findById(focusId) : undefined;
    if (focusId && !preferred)
      diagnostics.warn(`No element has the id "${focusId}".`, placeOf(root.scope.definition, 'defaultFocusElement'));
    if (popups.stack[0]) popups.stack[0].focusBefore ??= preferred ?? root;
    else if (!focus.node) focus.start(preferred);
    popups.showWaiting(screen);
    triggers.entering = undefined;
    triggers.play(root, 'onStartScreen', () => this.started(screen));
  }

  private started(screen: Screen): void {
    if (this.current !== screen || this.phase !== 'starting') return;
    this.engine.hoverIsStale = true;
    this.tell(screen, 'onStartScreen', (controller) => controller.onStartScreen?.());
    if (this.current !== screen) return;
    this.tell(screen, 'onStartScreen', (controller) => controller[SCREEN_HOOKS]?.started());
    this.phase = 'running';
    this.proceed();
  }

  private tell(screen: Screen, what: string, call: (controller: ScreenController) => unknown): void {
    const { controller } = screen;
    if (controller) this.engine.diagnostics.guard(what, screen.root.source, () => call(controller));
  }
}
