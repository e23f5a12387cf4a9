import type { Clock } from '../../base/Clock.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { type EffectDefinition, NONE } from '../../markup/definitions.js';
import { EFFECT_EVENTS, type EffectEvent } from '../../markup/schema/effect-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { playAlike } from '../../tree/resolve/fill-behaviour.js';
import { EffectRun, type PreparedEffect, REDUCED_LENGTH } from './EffectRun.js';
import { runsUnder } from './timing.js';

const STATES: readonly EffectEvent[] = ['onActive', 'onTrue', 'onHover', 'onFocus', 'onDisabled'];

const DEEPEST_CHAIN = 64;

export function runsOf(node: UiNode): readonly EffectRun[] {
  return (node.runningEffects ?? NONE) as readonly EffectRun[];
}

function rank({ node, prepared: { definition } }: EffectRun): number {
  return EFFECT_EVENTS.indexOf(definition.event) * node.effects.length + node.effects.indexOf(definition);
}

/** Starts, advances and stops effects. */
export class Animator {
  alternateKey: string | undefined;
  private readonly ticking = new Set<EffectRun>();
  private readonly tweens = new Set<(now: number) => boolean>();
  /** How many effects are in the middle of starting, and how many the outermost of them has set off. */
  private depth = 0;
  private chained = 0;

  constructor(
    private readonly clock: Clock,
    private readonly prepare: (definition: EffectDefinition) => PreparedEffect | undefined,
    private readonly reducesMotion: () => boolean,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** Whether an effect that will end by itself is under way. */
  get isBusy(): boolean {
    return this.tweens.size > 0 || [...this.ticking].some((run) => !run.isOver && (!run.isEndless || run.elapsed < 0));
  }

  /**
   * Starts an event's effects anew on some elements. `onEnd` is called when all are over, at once if there are none.
   * An element ends only once: end effects that have begun are waited for instead.
   */
  start(nodes: readonly UiNode[], event: EffectEvent, onEnd?: () => void, customKey?: string): void {
    let pending = 1;
    const onOver = (): void => {
      if (--pending === 0) onEnd?.();
    };
    const waitFor = (run: EffectRun): void => {
      if (run.isEndless || run.isOver) return;
      const earlier = run.onOver;
      pending++;
      run.onOver = () => {
        earlier?.();
        onOver();
      };
    };
    const runs = nodes.flatMap((node) => {
      const ending =
        event === 'onEndScreen' ? runsOf(node).filter((run) => run.prepared.definition.event === event) : NONE;
      for (const run of ending) waitFor(run);
      if (ending.length > 0) return [];
      const wanted = this.effectsFor(node, event).filter(
        ({ settings }) => event !== 'onCustom' || settings.customKey === customKey,
      );
      if (wanted.length > 0)
        this.stopWhere(
          node,
          (run) => run.prepared.definition.event === event && (run.isOver || wanted.includes(run.prepared)),
        );
      return node.isDisposed ? [] : wanted.map((prepared) => this.add(node, prepared));
    });
    for (const run of runs) waitFor(run);
    for (const run of runs) this.begin(run);
    onOver();
  }

  /** Has the effects of a state running on an element, or not, without restarting any. */
  setState(node: UiNode, event: EffectEvent, isOn: boolean): void {
    if (isOn) {
      for (const prepared of this.effectsFor(node, event)) if (!prepared.hoverArea) this.ensure(node, prepared);
    } else if (node.runningEffects) {
      this.stopWhere(node, ({ prepared }) => prepared.definition.event === event && !prepared.hoverArea);
    }
  }

  /** The same for the `onCustom` effects with one key. */
  setCustomState(node: UiNode, key: string, isOn: boolean): void {
    for (const prepared of this.effectsFor(node, 'onCustom')) {
      if (prepared.settings.customKey === key) this.setRunning(node, prepared, isOn);
    }
  }

  /** The same for one effect. Returns its run. */
  setRunning(node: UiNode, prepared: PreparedEffect, isOn: boolean): EffectRun | undefined {
    if (isOn) return this.ensure(node, prepared);
    this.stopWhere(node, (run) => run.prepared.definition === prepared.definition);
    return undefined;
  }

  /** Without an event, stops all and calls no `onEndEffect`: the element is leaving the stage. */
  stop(node: UiNode, event?: EffectEvent): void {
    this.stopWhere(node, ({ prepared }) => !event || prepared.definition.event === event, event !== undefined);
  }

  /** Has running effects follow new values, and stops those that an element no longer has. */
  followChanges(node: UiNode): void {
    for (const run of runsOf(node)) {
      const { definition, settings } = run.prepared;
      if (node.effects.includes(definition)) continue;
      const successor = node.effects.find(
        (effect) => (effect.origin && effect.origin === definition.origin) || playAlike(effect, definition),
      );
      const prepared = successor && this.prepare(successor);
      if (prepared && prepared.settings.name === settings.name) run.follow(prepared);
    }
    this.stopWhere(node, ({ prepared }) => !node.effects.includes(prepared.definition), false);
  }

  /** Starts one effect from its beginning, unless it is running. */
  replay(node: UiNode, definition: EffectDefinition): void {
    const prepared = this.prepare(definition);
    if (prepared) this.ensure(node, prepared);
  }

  /** The same, even if it is. */
  restart(node: UiNode, prepared: PreparedEffect): void {
    this.setRunning(node, prepared, false);
    if (!node.isDisposed) this.ensure(node, prepared);
  }

  /** Calls `step` in every frame with the share of a time that has passed, until that is 1 or `step` returns false. */
  tween(milliseconds: number, step: (share: number) => boolean): void {
    const { now } = this.clock;
    const length = this.reducesMotion() ? Math.min(milliseconds, REDUCED_LENGTH) : milliseconds;
    this.tweens.add((later) => {
      const share = length > 0 ? Math.min(1, (later - now) / length) : 1;
      return step(share) && share < 1;
    });
  }

  /** Infinity ends them all. */
  advanceTweens(now: number): void {
    for (const tween of [...this.tweens]) if (!tween(now)) this.tweens.delete(tween);
  }

  update(): void {
    if (this.tweens.size > 0) this.advanceTweens(this.clock.now);
    if (this.ticking.size > 0) for (const run of [...this.ticking]) this.advance(run);
  }

  effectsFor(node: UiNode, event: EffectEvent): PreparedEffect[] {
    const found: PreparedEffect[] = [];
    for (const definition of node.effects) {
      const prepared = definition.event === event ? this.prepare(definition) : undefined;
      if (!prepared || !runsUnder(this.alternateKey, prepared.settings)) continue;
      if (!event.endsWith('Hover') || prepared.playsWhileDisabled || node.isEnabled) found.push(prepared);
    }
    return found;
  }

  private ensure(node: UiNode, prepared: PreparedEffect): EffectRun {
    const running = runsOf(node).find((run) => run.prepared.definition === prepared.definition);
    const run = running ?? this.add(node, prepared);
    if (!running) this.begin(run);
    return run;
  }

  add(node: UiNode, prepared: PreparedEffect, startedAt = this.clock.now): EffectRun {
    const run = new EffectRun(node, prepared, startedAt, this.reducesMotion(), this.diagnostics);
    const runs = runsOf(node);
    node.runningEffects = runs.toSpliced(runs.findLastIndex((other) => rank(other) <= rank(run)) + 1, 0, run);
    node.repaintOwn();
    this.ticking.add(run);
    return run;
  }

  private begin(run: EffectRun): void {
    if (!this.ticking.has(run)) return;
    this.chained = this.depth === 0 ? 0 : this.depth > DEEPEST_CHAIN ? Number.POSITIVE_INFINITY : this.chained + 1;
    this.depth++;
    try {
      if (this.chained <= LIMITS.chainedEffects) run.prepared.notify(run.node, 'onStartEffect');
      else {
        this.diagnostics.error('Effects keep setting each other off.', run.prepared.definition.source);
        run.release();
      }
      this.advance(run);
    } finally {
      this.depth--;
    }
  }

  private advance(run: EffectRun): void {
    if (!this.ticking.has(run)) return;
    if (run.advanceTo(this.clock.now)) {
      const { timing, definition } = run.prepared;
      // A state keeps its spent run, so that the effect does not play again while the state lasts.
      if (!timing.holds && STATES.includes(definition.event)) run.release();
      else if (!timing.holds) this.remove(run);
      this.conclude(run, true);
    }
    if (!run.needsFrames) this.ticking.delete(run);
  }

  private stopWhere(node: UiNode, test: (run: EffectRun) => boolean, notifies = true): void {
    if (!node.runningEffects) return;
    const stopped = runsOf(node).filter(test);
    for (const run of stopped) this.remove(run);
    for (const run of stopped) this.conclude(run, notifies);
  }

  private remove(run: EffectRun): void {
    const rest = runsOf(run.node).filter((other) => other !== run);
    run.node.runningEffects = rest.length > 0 ? rest : undefined;
    this.ticking.delete(run);
    run.release();
  }

  private conclude(run: EffectRun, notifies: boolean): void {
    if (run.isOver) return;
    run.isOver = true;
    if (notifies) run.prepared.notify(run.node, 'onEndEffect');
    run.onOver?.();
  }
}
