import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import { placeOf } from '../../markup/definitions.js';
import type { LiveBindings } from '../../tree/bindings/LiveBindings.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Controllers } from '../controls/Controllers.js';
import type { EffectTriggers } from '../effects/EffectTriggers.js';
import type { Lifecycle } from '../elements/Lifecycle.js';
import type { Popups } from './Popups.js';
import type { ScreenInstance, ScreenListener } from './ScreenInstance.js';
import type { Stage } from './Stage.js';

/** Screens whose controllers send each other on without end would otherwise hang the game. */
const MOST_CHANGES_AT_ONCE = 100;

export interface ScreenObserver {
  /** Before a controller's `bind`. What it returns is called afterwards. */
  binding?(screen: ScreenInstance): () => void;
  /** After `bind`, before the start effects. */
  entered?(): void;
  /** After `onEndScreen`, while the screen is still the current one. */
  leaving?(): void;
}

/** The calls to a screen's controller that the API makes, since they take its classes. */
export interface ControllerHooks {
  /** Before the screen's elements are built, and each time it is entered. */
  meet(screen: ScreenInstance): void;
  bind(screen: ScreenInstance): void;
  started(screen: ScreenInstance): void;
  ended(screen: ScreenInstance, next: ScreenInstance | undefined): void;
}

interface Parts {
  readonly stage: Stage;
  readonly popups: Popups;
  readonly lifecycle: Lifecycle;
  readonly bindings: LiveBindings;
  readonly controllers: Controllers;
  readonly hooks: ControllerHooks;
  readonly triggers: EffectTriggers;
  readonly focus: Focus;
  readonly diagnostics: Diagnostics;
}

/** A screen to come back to, and what had the focus there. */
interface Visit {
  readonly id: string;
  readonly focused: UiNode | undefined;
}

/** Goes from screen to screen: end effects, `onEndScreen`, `bind`, start effects, `onStartScreen`. */
export class Navigator {
  readonly screens = new Map<string, ScreenInstance>();

  /** Rises with every request for a screen, so that one that had to wait can tell that it is no longer the last. */
  requests = 0;
  private finishing: ScreenInstance | undefined;
  private wanted: ScreenInstance | undefined;
  private history: Visit[] = [];
  private returning: Visit | undefined;
  private depth = 0;
  private readonly observers = new Set<ScreenObserver>();

  constructor(private readonly parts: Parts) {}

  observe(observer: ScreenObserver): () => void {
    this.observers.add(observer);
    return () => this.observers.delete(observer);
  }

  unknown(id: string): string {
    return `Unknown screen "${id}".${suggest(id, this.screens.keys())}`;
  }

  /** Gives a screen the controller that it names, if that has been registered. */
  connect(screen: ScreenInstance): void {
    const { controller, attributes } = screen.definition;
    screen.controller = controller ?? this.parts.controllers.find(attributes.controller);
    this.parts.hooks.meet(screen);
  }

  /** Takes the place of any screen with the same id; if that is the current one, the new one is entered. */
  add(screen: ScreenInstance): void {
    const replaced = this.screens.get(screen.id);
    const isReplacingCurrent = replaced !== undefined && replaced === (this.wanted ?? this.parts.stage.screen);
    if (replaced) this.remove(replaced);
    this.screens.set(screen.id, screen);
    if (isReplacingCurrent) this.go(screen, this.history);
  }

  /** The current screen stays up until it is left. */
  remove(screen: ScreenInstance): void {
    this.screens.delete(screen.id);
    if (this.wanted === screen) this.wanted = undefined;
    const { lifecycle, popups, stage } = this.parts;
    popups.forgetWaiting(screen);
    if (screen !== stage.screen) lifecycle.dispose(screen.root);
  }

  push(screen: ScreenInstance): void {
    const { focus, stage } = this.parts;
    const from = this.wanted ?? stage.screen;
    const focused = this.wanted ? this.returning?.focused : (stage.popups[0]?.focusBefore ?? focus.node);
    if (from !== screen) this.go(screen, from && [...this.history, { id: from.id, focused }]);
  }

  /** False if there is nothing to go back to. A screen that has been removed is passed over. */
  pop(): boolean {
    const history = this.history.filter(({ id }) => this.screens.has(id));
    const visit = history.pop();
    if (visit) this.go(this.screens.get(visit.id) as ScreenInstance, history, visit);
    return visit !== undefined;
  }

  /** During a transition, the last request wins. */
  go(screen: ScreenInstance, history: Visit[] = [], returning?: Visit): void {
    this.history = history;
    this.returning = returning;
    this.requests++;
    this.wanted = screen;
    this.proceed();
  }

  /** Ends the current screen at once. */
  stop(): void {
    this.wanted = undefined;
    const { screen } = this.parts.stage;
    if (screen) this.finish(screen);
  }

  /** Introduces a screen to its controller, whose `bind` is called only the first time. */
  bind(screen: ScreenInstance): void {
    const { hooks } = this.parts;
    this.tell(screen, 'bind', () => hooks.meet(screen));
    if (screen.isBound) return;
    const whenBound = [...this.observers].map((observer) => observer.binding?.(screen));
    this.tell(screen, 'bind', () => hooks.bind(screen));
    for (const bound of whenBound) bound?.();
    screen.isBound = screen.controller !== undefined;
  }

  private proceed(): void {
    const { diagnostics, stage, triggers } = this.parts;
    const current = stage.screen;
    if (stage.phase !== 'running' || !this.wanted) return;
    if (this.depth >= MOST_CHANGES_AT_ONCE) {
      diagnostics.error('Screens keep calling gotoScreen as soon as they start.', this.wanted.root.source);
      this.wanted = undefined;
      return;
    }
    this.depth++;
    if (current) {
      stage.phase = 'ending';
      stage.hoverIsStale = true;
      triggers.play(current.root, 'onEndScreen', () => this.finish(current));
    } else {
      this.enter(this.wanted);
    }
    this.depth--;
  }

  private finish(screen: ScreenInstance): void {
    const { focus, hooks, lifecycle, popups, stage } = this.parts;
    if (stage.screen !== screen || this.finishing === screen) return;
    this.finishing = screen;
    stage.phase = 'ending';
    this.tell(screen, 'onEndScreen', (controller) => controller.onEndScreen?.());
    this.tell(screen, 'onEndScreen', () => hooks.ended(screen, this.wanted));
    popups.closeAll();
    for (const observer of this.observers) observer.leaving?.();
    focus.set(undefined);
    stage.screen = this.finishing = undefined;
    // The callbacks above may have opened more.
    popups.closeAll();
    screen.endVisit();
    lifecycle.leave(screen.root);
    if (this.screens.get(screen.id) !== screen) lifecycle.dispose(screen.root);
    stage.phase = 'running';
    this.proceed();
  }

  private enter(screen: ScreenInstance): void {
    const { bindings, controllers, triggers, diagnostics, focus, lifecycle, popups, stage } = this.parts;
    const { root } = screen;
    const before = this.returning?.focused;
    this.wanted = this.returning = undefined;
    stage.screen = screen;
    stage.phase = 'starting';
    // One that starts observing during `bind` has seen this screen already.
    const observers = [...this.observers];
    const name = root.attribute('controller')?.trim();
    if (name && !screen.controller) controllers.reportMissing(name, root.placeOf('controller'));
    stage.entering = root;
    this.bind(screen);
    if (stage.screen !== screen) return;
    screen.startVisit();
    lifecycle.enter(root);
    for (const observer of observers) if (this.observers.has(observer)) observer.entered?.();
    bindings.poll();

    const focusId = root.attribute('defaultFocusElement')?.trim();
    const preferred = focusId ? root.findById(focusId) : undefined;
    if (focusId && !preferred)
      diagnostics.warn(`No element has the id "${focusId}".`, placeOf(root.scope.definition, 'defaultFocusElement'));
    // Its element may have been built anew since.
    const resumed =
      before?.root === root && before.isStaying ? before : before?.id ? root.findById(before.id) : undefined;
    if (stage.popups[0]) stage.popups[0].focusBefore ??= resumed ?? preferred ?? root;
    else if (resumed) focus.giveBack(resumed);
    else if (!focus.node) focus.start(preferred);
    popups.showWaiting(screen);
    stage.entering = undefined;
    triggers.play(root, 'onStartScreen', () => this.started(screen));
  }

  private started(screen: ScreenInstance): void {
    const { hooks, stage } = this.parts;
    if (stage.screen !== screen || stage.phase !== 'starting') return;
    stage.hoverIsStale = true;
    this.tell(screen, 'onStartScreen', (controller) => controller.onStartScreen?.());
    if (stage.screen !== screen) return;
    this.tell(screen, 'onStartScreen', () => hooks.started(screen));
    stage.phase = 'running';
    this.proceed();
  }

  private tell(screen: ScreenInstance, what: string, call: (controller: ScreenListener) => unknown): void {
    const { controller } = screen;
    if (controller) this.parts.diagnostics.guard(what, screen.root.source, () => call(controller));
  }
}
