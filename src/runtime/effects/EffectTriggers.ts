import type { HoverAreas } from '../../behaviour/animation/HoverAreas.js';
import type { EffectEvent } from '../../markup/schema/effect-attributes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Engine } from '../Engine.js';
import { extras } from '../extras.js';

/** A descendant like this has input of its own, so an ancestor's focus or click does not reach it. */
function standsAlone(node: UiNode): boolean {
  return node.properties.focusable || node.control !== undefined || node.interact !== undefined;
}

/** Decides which effects play, and on which elements, when something happens to an element. */
export class EffectTriggers {
  /** Layers that the screen's own start and end effects pass over. */
  readonly outlastsScreens = new WeakSet<UiNode>();
  /** What is added inside this element is only being built again, and plays no start effects. */
  rebuilding: UiNode | undefined;
  /** A screen or popup whose start effects are still to come. The player has not seen it yet. */
  entering: UiNode | undefined;
  hoverAreas: HoverAreas | undefined;

  constructor(private readonly engine: Engine) {}

  /** Plays an event on an element and all that shows inside it. Off stage, it is over at once. */
  play(node: UiNode, event: EffectEvent, onEnd?: () => void, customKey?: string): void {
    const isLive = !this.isEarly(node, event) && this.engine.isOnStage(node) && node.isShown;
    const nodes = isLive
      ? this.reach(node, event).filter(({ effects }) => effects.some((it) => it.event === event))
      : [];
    if (nodes.length > 0) this.engine.animator.start(nodes, event, onEnd, customKey);
    else onEnd?.();
  }

  stop(node: UiNode, event: EffectEvent): void {
    for (const reached of this.reach(node, event)) this.engine.animator.stop(reached, event);
  }

  hover(node: UiNode, isOver: boolean): void {
    const { animator } = this.engine;
    animator.setState(node, 'onHover', isOver);
    animator.stop(node, isOver ? 'onEndHover' : 'onStartHover');
    animator.start([node], isOver ? 'onStartHover' : 'onEndHover');
  }

  focus(node: UiNode, hasFocus: boolean): void {
    this.stop(node, hasFocus ? 'onLostFocus' : 'onGetFocus');
    for (const reached of this.reach(node, 'onFocus')) this.engine.animator.setState(reached, 'onFocus', hasFocus);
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
    const { animator, focus, pointer } = this.engine;
    const { isEnabled } = node;
    animator.setState(node, 'onActive', true);
    animator.setState(node, 'onDisabled', !isEnabled);
    if (!isEnabled) animator.stop(node, 'onEnabled');
    animator.setState(node, 'onFocus', focus.node !== undefined && node.closest(standsAlone) === focus.node);
    animator.setState(node, 'onHover', pointer.hover.has(node));
    if (node.effects.some(({ event }) => event === 'onCustom')) {
      const states = node.closest(({ customStates }) => customStates)?.customStates;
      for (const [key, isOn] of states ?? []) animator.setCustomState(node, key, isOn);
    }
    if (extras.HoverAreas && node.effects.some(({ hover }) => hover)) {
      this.hoverAreas ??= new extras.HoverAreas(animator, () => this.engine.popups.inputRoots());
      this.hoverAreas.nodes.add(node);
    }
  }

  /** Does that for a subtree that is on show. */
  syncSubtree(subtree: UiNode): void {
    if (!this.engine.isOnStage(subtree) || !subtree.isShown) return;
    for (const node of this.reach(subtree, 'onActive')) if (!node.isDisposed) this.syncStates(node);
  }

  /** Takes all effects off a subtree that has been hidden or is leaving the stage. */
  clear(subtree: UiNode): void {
    const running: UiNode[] = [];
    subtree.walk((node) => {
      this.hoverAreas?.nodes.delete(node);
      if (node.runningEffects) running.push(node);
    });
    for (const node of running) this.engine.animator.stop(node);
  }

  /** Start effects will reach what is added before them, and what goes before them need not be seen going. */
  private isEarly(node: UiNode, event: EffectEvent): boolean {
    if (!this.entering || (event !== 'onHide' && !event.endsWith('Screen'))) return false;
    return node.closest((at) => at === this.entering || this.outlastsScreens.has(at)) === this.entering;
  }

  private reach(from: UiNode, event: EffectEvent): UiNode[] {
    const isInput = event === 'onClick' || event.endsWith('Focus');
    const isScreenChange = from.kind === 'screen' && event.endsWith('Screen');
    const nodes: UiNode[] = [];
    from.walk((node) => {
      if (isScreenChange && node.parent === from && this.outlastsScreens.has(node)) return false;
      if (!node.visible || (node !== from && isInput && standsAlone(node))) return false;
      if (event === 'onEnabled' && !node.properties.enabled) return false;
      if (node.effects.length > 0) nodes.push(node);
      return true;
    });
    return nodes;
  }
}
