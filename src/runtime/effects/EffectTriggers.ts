import type { Animator } from '../../behaviour/animation/Animator.js';
import type { HoverAreas } from '../../behaviour/animation/HoverAreas.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { EffectEvent } from '../../markup/schema/effect-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Stage } from '../stage/Stage.js';

/** A descendant like this has input of its own, so an ancestor's focus or click does not reach it. */
function standsAlone(node: UiNode): boolean {
  return node.properties.focusable || node.control !== undefined || node.interact !== undefined;
}

interface Parts {
  readonly stage: Stage;
  readonly animator: Animator;
  readonly focus: Focus;
  readonly hoverAreas: HoverAreas;
  isHovered(node: UiNode): boolean;
}

/** Decides which effects play, and on which elements, when something happens to an element. */
export class EffectTriggers {
  constructor(private readonly parts: Parts) {}

  /** Plays an event on an element and all that shows inside it. Off stage, it is over at once. */
  play(node: UiNode, event: EffectEvent, onEnd?: () => void, customKey?: string): void {
    const isLive = !this.isEarly(node, event) && this.parts.stage.holds(node) && node.isShown;
    const nodes = isLive
      ? this.reach(node, event).filter(({ effects }) => effects.some((it) => it.event === event))
      : [];
    if (nodes.length > 0) this.parts.animator.start(nodes, event, onEnd, customKey);
    else onEnd?.();
  }

  stop(node: UiNode, event: EffectEvent): void {
    for (const reached of this.reach(node, event)) this.parts.animator.stop(reached, event);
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
    this.syncSubtree(node);
  }

  /** Brings the state effects of one element that is on show in line with its state. */
  syncStates(node: UiNode): void {
    if (node.effects.length === 0) return;
    const { animator, focus, hoverAreas, isHovered } = this.parts;
    const { isEnabled } = node;
    animator.setState(node, 'onActive', true);
    animator.setState(node, 'onDisabled', !isEnabled);
    if (!isEnabled) animator.stop(node, 'onEnabled');
    animator.setState(node, 'onFocus', focus.node !== undefined && node.closest(standsAlone) === focus.node);
    animator.setState(node, 'onHover', isHovered(node));
    if (node.effects.some(({ event }) => event === 'onCustom')) {
      const states = node.closest(({ customStates }) => customStates)?.customStates;
      for (const [key, isOn] of states ?? []) animator.setCustomState(node, key, isOn);
    }
    if (node.effects.some(({ hover }) => hover)) hoverAreas.nodes.add(node);
  }

  /** Does that for a subtree that is on show. */
  syncSubtree(subtree: UiNode): void {
    if (!this.parts.stage.holds(subtree) || !subtree.isShown) return;
    for (const node of this.reach(subtree, 'onActive')) if (!node.isDisposed) this.syncStates(node);
  }

  /** Takes all effects off a subtree that has been hidden or is leaving the stage. */
  clear(subtree: UiNode): void {
    const running: UiNode[] = [];
    subtree.walk((node) => {
      this.parts.hoverAreas.nodes.delete(node);
      if (node.runningEffects) running.push(node);
    });
    for (const node of running) this.parts.animator.stop(node);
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
