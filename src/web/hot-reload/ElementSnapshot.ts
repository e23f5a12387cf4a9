import type { Element } from '../../api/Element.js';
import { runsOf } from '../../behaviour/animation/Animator.js';
import type { EffectRun } from '../../behaviour/animation/EffectRun.js';
import type { Attributes } from '../../markup/definitions.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** Editing one of these asks for another value than the one that the player left. */
const VALUE_ATTRIBUTES = ['text', 'checked', 'initial', 'value', 'items', 'selected', 'selectedIndex'];

/** Turns a control that the game may still hold into a stand-in for its successor. */
function forward(retired: object, successor: object): void {
  for (const key of Reflect.ownKeys(retired)) Reflect.deleteProperty(retired, key);
  const standIn = new Proxy(successor, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' && key !== 'constructor' ? value.bind(target) : value;
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
  Object.setPrototypeOf(retired, standIn);
}

/** What the player and the game have done to one element, on its way to the element that is built in its place. */
export class ElementSnapshot {
  private readonly state: unknown;
  private readonly runs: { readonly run: EffectRun; readonly isOver: boolean; onOver: (() => void) | undefined }[];

  constructor(
    private readonly engine: Engine,
    readonly old: UiNode,
  ) {
    this.state = engine.controls.call(old, (control) => control.saveState?.());
    this.runs = runsOf(old).map((run) => ({ run, isOver: run.isOver, onOver: run.isOver ? undefined : run.onOver }));
    // Stopping the old runs must not end a transition that the new ones carry on.
    for (const { run } of this.runs) run.onOver = undefined;
  }

  /** Before the new element has its control, which then gets the `Element` that the game knows. */
  giveElement(node: UiNode): void {
    const element = this.old.handle as Element | undefined;
    if (!element) return;
    element.node = node;
    node.handle = element;
  }

  /** What code has set, unless the edit changed that too. With `since`, only what has been set over again since then. */
  giveAttributes(node: UiNode, since?: Attributes): void {
    const { tree } = this.engine;
    const { authored, definition } = this.old.scope;
    if (this.old.isPart || definition === authored) return;
    for (const name of Object.keys({ ...authored.attributes, ...definition.attributes })) {
      const value = definition.bindings?.[name] ?? definition.attributes[name];
      const isOwnSize = this.old.control && (name === 'width' || name === 'height');
      if (isOwnSize || value === (authored.bindings?.[name] ?? authored.attributes[name])) continue;
      if (since && since[name] === node.scope.definition.attributes[name]) continue;
      if (!this.wasEdited(node, name)) tree.setAttribute(node, name, value);
    }
    for (const [name, handler] of since ? [] : Object.entries(definition.interact ?? {}))
      if (handler && handler !== authored.interact?.[name]) tree.setInteraction(node, name, handler);
  }

  /** Once the new element has its control. */
  giveBelongings(node: UiNode): void {
    const { events } = this.engine;
    if (this.old.control && node.control) forward(this.old.control, node.control);
    const subscriptions = this.old.isPart ? undefined : events.scoped.get(this.old);
    if (!subscriptions) return;
    // The first were made by controls, as many as the new ones have made. The set itself moves, since it is from the
    // set that the game's functions for ending a subscription delete.
    const fromControls = [...(events.scoped.get(node) ?? [])];
    const fromGame = [...subscriptions].slice(fromControls.length);
    subscriptions.clear();
    for (const subscription of [...fromControls, ...fromGame]) subscriptions.add(subscription);
    events.scoped.set(node, subscriptions);
  }

  /** Effects that draw go on from where they were. Those that play a sound or send a command are not repeated. */
  giveEffects(node: UiNode): void {
    const { animator, clock, effects } = this.engine;
    for (const kept of this.runs) {
      const { definition, settings } = kept.run.prepared;
      const prepared = node.effects
        .flatMap((effect) => (effect.event === definition.event && effects.prepare(effect)) || [])
        .filter((effect) => effect.settings.name === settings.name && effect.settings.customKey === settings.customKey)
        .find((effect) => !runsOf(node).some((run) => run.prepared === effect));
      const followsInput = /Hover|Focus|Click|Disabled/.test(definition.event);
      const isHeld = this.old.closest(({ customStates }) => customStates?.has(settings.customKey ?? ''));
      if (
        !prepared ||
        followsInput ||
        isHeld ||
        (kept.isOver && !prepared.timing.holds) ||
        !prepared.create(node).paint
      )
        continue;
      const startedAt = Math.min(
        kept.run.startedAt,
        kept.isOver ? this.latestFinishedStart(prepared.timing) : Infinity,
      );
      const run = animator.add(node, prepared, startedAt);
      run.advanceTo(clock.now);
      run.isOver = kept.isOver;
      if (run.isEndless) continue;
      run.onOver = kept.onOver;
      kept.onOver = undefined;
    }
  }

  /** After layout, since scroll positions need their limits. */
  giveState(node: UiNode): void {
    if (this.state === undefined || VALUE_ATTRIBUTES.some((name) => this.wasEdited(node, name))) return;
    this.engine.controls.call(node, (control) => control.restoreState?.(this.state));
  }

  /** Tells whoever waits for an effect that did not go on. */
  finish(): void {
    for (const { onOver } of this.runs) onOver?.();
  }

  private latestFinishedStart({ delay, length }: EffectRun['prepared']['timing']): number {
    return this.engine.clock.now - delay - (Number.isFinite(length) ? length : 0);
  }

  private wasEdited(node: UiNode, attribute: string): boolean {
    return this.old.scope.authored.attributes[attribute] !== node.scope.authored.attributes[attribute];
  }
}
