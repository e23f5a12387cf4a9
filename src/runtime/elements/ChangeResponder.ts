import type { Animator } from '../../behaviour/animation/Animator.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { Properties } from '../../markup/schema/element-attributes.js';
import type { LiveBindings } from '../../tree/bindings/LiveBindings.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { ControlHost } from '../controls/ControlHost.js';
import type { EffectCatalog } from '../effects/EffectCatalog.js';
import type { EffectTriggers } from '../effects/EffectTriggers.js';
import type { Stage } from '../stage/Stage.js';
import type { EventBus } from './EventBus.js';
import type { Lifecycle } from './Lifecycle.js';

interface Parts {
  readonly stage: Stage;
  readonly lifecycle: Lifecycle;
  readonly bindings: LiveBindings;
  readonly controls: ControlHost;
  readonly effects: EffectCatalog;
  readonly animator: Animator;
  readonly triggers: EffectTriggers;
  readonly focus: Focus;
  readonly events: EventBus;
}

/** Follows up a change to a live element: its effects, bindings, focus and control, and the events that tell of it. */
export class ChangeResponder {
  private readonly afterHiding = new WeakMap<UiNode, (() => void)[]>();

  constructor(private readonly parts: Parts) {}

  changed(node: UiNode, previous: Properties, names: readonly string[]): void {
    const { animator, bindings, controls, effects, focus, stage, triggers } = this.parts;
    const { visible, enabled, focusable } = node.properties;
    for (const effect of node.effects) effects.prepare(effect);
    if (node.runningEffects) animator.followChanges(node);
    if (node.scopes.some(({ watches }) => watches) && stage.holds(node)) bindings.follow(node);
    if (visible !== previous.visible) this.setShown(node, visible);
    if (enabled !== previous.enabled) this.setEnabled(node, enabled);
    if (!focusable && focus.node === node) focus.leave(node);
    if (node.effects.length > 0 && stage.holds(node) && node.isShown) triggers.syncStates(node);
    if (previous.visibleToMouse !== node.properties.visibleToMouse) stage.hoverIsStale = true;
    if (node.control) for (const name of names) controls.call(node, (control) => control.onAttributeChange?.(name));
  }

  /** Calls back once an element's hide effects are over. */
  whenHidden(node: UiNode, callback: () => void): void {
    if (node.visible) this.afterHiding.set(node, [...(this.afterHiding.get(node) ?? []), callback]);
    else callback();
  }

  private setShown(node: UiNode, visible: boolean): void {
    const { triggers, events, focus, lifecycle } = this.parts;
    if (visible) {
      this.afterHiding.delete(node);
      node.visible = true;
      triggers.stop(node, 'onHide');
      triggers.syncSubtree(node);
      triggers.bringBack(node);
      focus.comeBack(node);
      triggers.play(node, 'onShow');
      events.announce(node, { kind: 'show' });
      return;
    }
    lifecycle.releaseInput(node);
    triggers.stop(node, 'onShow');
    // Game code that heard of that may have shown it again.
    if (node.properties.visible) return;
    triggers.play(node, 'onHide', () => {
      if (node.properties.visible || !node.visible) return;
      node.visible = false;
      node.repaint();
      lifecycle.releaseInput(node);
      triggers.putAway(node);
      events.announce(node, { kind: 'hide' });
      for (const callback of this.afterHiding.get(node)?.splice(0) ?? []) callback();
    });
  }

  private setEnabled(node: UiNode, enabled: boolean): void {
    const { triggers, events, lifecycle } = this.parts;
    if (!enabled) lifecycle.disable(node);
    triggers.syncSubtree(node);
    if (node.isEnabled) triggers.play(node, 'onEnabled');
    this.parts.stage.hoverIsStale = this.parts.stage.hasNewState = true;
    events.announce(node, { kind: enabled ? 'enable' : 'disable' });
  }
}
