import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { EffectDefinition } from '../../markup/definitions.js';
import type { HoverArea } from '../../markup/schema/hover-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Canvas } from '../../tree/paint/Canvas.js';
import type { EffectPhase, PaintedEffect } from '../../tree/paint/PaintNode.js';
import { sameAttributes } from '../../tree/resolve/fill-behaviour.js';
import type { Effect, EffectFrame } from './Effect.js';
import type { EffectSettings, Timing } from './timing.js';

/** An effect definition, read and checked once for all the elements that share it. */
export interface PreparedEffect {
  readonly definition: EffectDefinition;
  readonly settings: EffectSettings;
  readonly timing: Timing;
  readonly hoverArea: HoverArea | undefined;
  /** It moves things about, so it is cut short for players who prefer reduced motion. */
  readonly isMotion: boolean;
  /** It looks different in every frame, even while its time stands still. */
  readonly isContinuous: boolean;
  readonly playsWhileDisabled: boolean;
  readonly parameters: object;
  create(node: UiNode): Effect;
  notify(node: UiNode, moment: 'onStartEffect' | 'onEndEffect'): void;
}

/** Long enough to read as a change of place, too short to read as travel. */
export const REDUCED_LENGTH = 60;

/** The life of one effect on one element. An effect that throws is reported, and is inert from then on. */
export class EffectRun implements PaintedEffect, EffectFrame {
  readonly phase: EffectPhase;
  elapsed: number;
  /** Hover falloff. */
  strength = 1;
  isOver = false;
  /** Told when its time is up or it is stopped, whichever comes first. */
  onOver: (() => void) | undefined;
  private progress = 0;
  private hasStarted = false;
  private effect: Effect | undefined;
  private readonly delay: number;
  private readonly givenLength: number;
  private readonly isStill: boolean;

  constructor(
    readonly node: UiNode,
    public prepared: PreparedEffect,
    readonly startedAt: number,
    reducesMotion: boolean,
    private readonly diagnostics: Diagnostics,
  ) {
    const { delay, length, phase } = prepared.timing;
    const isReduced = reducesMotion && prepared.isMotion;
    this.phase = phase;
    this.delay = isReduced ? Math.min(delay, REDUCED_LENGTH) : delay;
    this.givenLength = isReduced && Number.isFinite(length) ? Math.min(length, REDUCED_LENGTH) : length;
    this.isStill = isReduced && prepared.isContinuous;
    this.elapsed = -this.delay;
    this.effect = this.guard(() => prepared.create(node));
  }

  get time(): number {
    return this.progress * this.strength;
  }

  private get length(): number {
    return this.effect?.length ?? this.givenLength;
  }

  get isHover(): boolean {
    const { event } = this.prepared.definition;
    return event === 'onHover' || event === 'onStartHover';
  }

  get isEndless(): boolean {
    return !Number.isFinite(this.length);
  }

  /** Whether later frames can still change it. */
  get needsFrames(): boolean {
    if (!this.hasStarted || (!this.isOver && !this.isEndless)) return true;
    return this.prepared.isContinuous && !this.isStill && (this.prepared.timing.holds || !this.isOver);
  }

  /** Returns true in the one frame in which its time is up. */
  advanceTo(now: number): boolean {
    this.elapsed = now - this.startedAt - this.delay;
    if (this.elapsed < 0) return false;
    if (this.effect?.paint) this.node.repaintOwn();
    if (this.isOver) return false;
    const share = this.isEndless || this.elapsed >= this.length ? 1 : this.elapsed / this.length;
    this.progress = this.prepared.timing.ease(share);
    if (!this.hasStarted) {
      this.hasStarted = true;
      this.guard(() => this.effect?.start?.());
    }
    if (this.effect?.update && !this.isStill) this.guard(() => this.effect?.update?.(this));
    return this.elapsed >= this.length;
  }

  paint(canvas: Canvas): void {
    try {
      if (!this.isStill) this.effect?.paint?.(canvas, this);
    } catch (cause) {
      this.fail(cause);
    }
  }

  /** Carries on with new parameters, from where it is. */
  follow(prepared: PreparedEffect): void {
    const { effect, hasStarted } = this;
    const looksTheSame = sameAttributes(this.prepared.definition, prepared.definition);
    this.prepared = prepared;
    if (!effect || looksTheSame) return;
    this.node.repaintOwn();
    this.guard(() => {
      if (effect.follow) return effect.follow(prepared.parameters);
      if (hasStarted) effect.end?.();
      this.effect = prepared.create(this.node);
      if (hasStarted && effect.end) this.effect.start?.();
    });
  }

  /** Takes the effect away; the run may stay on as a record that it has played. */
  release(): void {
    const { effect } = this;
    this.effect = undefined;
    if (effect?.paint) this.node.repaintOwn();
    if (this.hasStarted) this.guard(() => effect?.end?.());
  }

  private guard<T>(run: () => T): T | undefined {
    try {
      return run();
    } catch (cause) {
      this.fail(cause);
      return undefined;
    }
  }

  private fail(cause: unknown): void {
    this.effect = undefined;
    this.diagnostics.threw(`The effect "${this.prepared.settings.name}"`, this.prepared.definition.source, cause);
  }
}
