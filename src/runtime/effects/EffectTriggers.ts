import { type Animator, runsOf } from '../../behaviour/animation/Animator.js';
import type { HoverAreas } from '../../behaviour/animation/HoverAreas.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { EffectDefinition, Watched } from '../../markup/definitions.js';
import type { EffectEvent } from '../../markup/schema/effect-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Stage } from '../stage/Stage.js';

/** A descendant like this has input of its own, so an ancestor's focus or click does not reach it. */
export function standsAlone(node: UiNode): boolean {
  return node.properties.focusable || node.control !== undefined || node.interact !== undefined;
}

/** Events that do not come again by themselves when an element is shown. */
const LASTING: readonly EffectEvent[] = ['onStartScreen', 'onCustom'];

interface Parts {
  readonly stage: Stage;
  readonly animator: Animator;
  readonly focus: Focus;
  readonly hoverAreas: HoverAreas;
  isHovered(node: UiNode): boolean;
}

/** Decides which effects play, and on which elements, when something happens to an element. */
export class EffectTriggers {
  /** The effects that were holding their end values on an element when it was hidden. */
  private readonly putAside = new WeakMap<UiNode, EffectDefinition[]>();
  /** What the `onTrue` and `onChange` effects of the elements on show were last seen to watch. */
  private readonly seen = new WeakMap<UiNode, Map<Watched | undefined, unknown>>();
  /** An element that is being shown or hidden without effects. */
  private unadorned: UiNode | undefined;

  constructor(private readonly parts: Parts) {}

  /** Plays an event on an element and all that shows inside it. Off stage, it is over at once. */
  play(node: UiNode, event: EffectEvent, onEnd?: () => void, customKey?: string): void {
    const isSkipped = node === this.unadorned && (event === 'onShow' || event === 'onHide');
    const isLive = !isSkipped && !this.isEarly(node, event) && this.parts.stage.holds(node) && node.isShown;
    const nodes = isLive
      ? this.reach(node, event).filter(({ effects }) => effects.some((it) => it.event === event))
      : [];
    if (nodes.length > 0) this.parts.animator.start(nodes, event, onEnd, customKey);
    else onEnd?.();
  }

  /** Shows or hides an element at once. */
  withoutEffects(node: UiNode, change: () => void): void {
    this.unadorned = node;
    try {
      change();
    } finally {
      this.unadorned = undefined;
    }
    for (const event of ['onShow', 'onHide'] as const) this.stop(node, event);
  }

  stop(node: UiNode, event: EffectEvent): void {
    for (const reached of this.reach(node, event)) this.parts.animator.stop(reached, event);
    if (!LASTING.includes(event)) return;
    node.walk((inner) => {
      const held = this.putAside.get(inner)?.filter((effect) => effect.event !== event);
      if (held) this.putAside.set(inner, held);
    });
  }

  hover(node: UiNode, isOver: boolean): void {
    const { animator } = this.parts;
    animator.setState(node, 'onHover', isOver);
    animator.stop(node, isOver ? 'onEndHover' : 'onStartHover');
    animator.start([node], isOver ? 'onStartHover' : 'onEndHover');
  }

  focus(node: UiNode, hasFocus: boolean): void {
    this.stop(node, hasFocus ? 'onLostFocus' : 'onGetFocus');
    for (const reached of this.reach(node, 'onFocus')) this.parts.animator.setState(reached, 'onFocus', hasFocus);
    this.play(node, hasFocus ? 'onGetFocus' : 'onLostFocus');
  }

  /** Makes a state of the `onCustom` effects with a key, so that they come back whenever the element is on show. */
  hold(node: UiNode, key: string, isOn: boolean): void {
    if ((node.customStates?.get(key) ?? false) === isOn) return;
    node.customStates = (node.customStates ?? new Map()).set(key, isOn);
    this.parts.stage.hasNewState = true;
    this.syncSubtree(node);
  }

  /** Brings the state effects of one element that is on show in line with its state. */
  syncStates(node: UiNode): void {
    if (node.effects.length === 0) return;
    const { animator, hoverAreas, isHovered } = this.parts;
    const { isEnabled } = node;
    animator.setState(node, 'onActive', true);
    animator.setState(node, 'onDisabled', !isEnabled);
    if (!isEnabled) animator.stop(node, 'onEnabled');
    animator.setState(node, 'onFocus', this.looksFocused(node));
    animator.setState(node, 'onHover', isHovered(node));
    if (node.effects.some(({ event }) => event === 'onCustom')) {
      const states = node.closest(({ customStates }) => customStates)?.customStates;
      for (const [key, isOn] of states ?? []) animator.setCustomState(node, key, isOn);
    }
    if (node.effects.some(({ hover }) => hover)) hoverAreas.nodes.add(node);
    if (node.effects.some(({ watched }) => watched)) this.followWatched(node);
  }

  /** Whether it has the focus, or is a plain part of what has. */
  looksFocused(node: UiNode): boolean {
    const { focus } = this.parts;
    return focus.node !== undefined && node.closest(standsAlone) === focus.node;
  }

  /** Does that for a subtree that is on show. */
  syncSubtree(subtree: UiNode): void {
    if (!this.parts.stage.holds(subtree) || !subtree.isShown) return;
    for (const node of this.reach(subtree, 'onActive')) if (!node.isDisposed) this.syncStates(node);
  }

  /** For a subtree that has been hidden. As in Nifty, effects with `neverStopRendering` come back when it is shown. */
  putAway(subtree: UiNode): void {
    const held = new Map<UiNode, EffectDefinition[]>();
    subtree.walk((node) => {
      const lasting = runsOf(node).flatMap(({ prepared: { definition, settings } }) => {
        const isState = node.closest(({ customStates }) => customStates?.has(settings.customKey ?? ''));
        return settings.neverStopRendering && LASTING.includes(definition.event) && !isState ? definition : [];
      });
      const all = [...(this.putAside.get(node) ?? []), ...lasting];
      if (all.length > 0) held.set(node, all);
    });
    this.clear(subtree);
    for (const [node, effects] of held) this.putAside.set(node, effects);
  }

  bringBack(subtree: UiNode): void {
    if (!this.parts.stage.holds(subtree) || !subtree.isShown) return;
    for (const node of this.reach(subtree, 'onShow')) {
      const held = this.putAside.get(node)?.map((effect) => effect.origin ?? effect);
      this.putAside.delete(node);
      for (const effect of held ? node.effects : [])
        if (held?.includes(effect.origin ?? effect) && !node.isDisposed) this.parts.animator.replay(node, effect);
    }
  }

  /** Takes all effects off a subtree. */
  clear(subtree: UiNode): void {
    const running: UiNode[] = [];
    subtree.walk((node) => {
      this.parts.hoverAreas.nodes.delete(node);
      if (node.effects.length > 0) for (const kept of [this.putAside, this.seen]) kept.delete(node);
      if (node.runningEffects) running.push(node);
    });
    for (const node of running) this.parts.animator.stop(node);
  }

  private followWatched(node: UiNode): void {
    const { animator, stage } = this.parts;
    const before = this.seen.get(node);
    const now = new Map(node.scopes.flatMap(({ watches = [] }) => watches.map(({ watched, last }) => [watched, last])));
    this.seen.set(node, now);
    for (const prepared of animator.effectsFor(node, 'onTrue'))
      animator.setRunning(node, prepared, now.get(prepared.definition.watched) === true);
    for (const prepared of animator.effectsFor(node, 'onChange')) {
      const { watched } = prepared.definition;
      if (!before?.has(watched) || Object.is(before.get(watched), now.get(watched))) continue;
      if (stage.showsChangesOf(node)) animator.restart(node, prepared);
      else animator.setRunning(node, prepared, false);
    }
  }

  /** Start effects will reach what is added before them, and what goes before them need not be seen going. */
  private isEarly(node: UiNode, event: EffectEvent): boolean {
    const { entering, persistentLayers } = this.parts.stage;
    if (!entering || (event !== 'onHide' && !event.endsWith('Screen'))) return false;
    return node.closest((at) => at === entering || persistentLayers.has(at)) === entering;
  }

  private reach(from: UiNode, event: EffectEvent): UiNode[] {
    const isInput = event === 'onClick' || event.endsWith('Focus');
    const isScreenChange = from.kind === 'screen' && event.endsWith('Screen');
    const nodes: UiNode[] = [];
    from.walk((node) => {
      if (isScreenChange && node.parent === from && this.parts.stage.persistentLayers.has(node)) return false;
      if (!node.visible || (node !== from && isInput && standsAlone(node))) return false;
      if (event === 'onEnabled' && !node.properties.enabled) return false;
      if (node.effects.length > 0) nodes.push(node);
      return true;
    });
    return nodes;
  }
}
