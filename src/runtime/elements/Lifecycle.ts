import { ElementDisableEvent, ElementEnableEvent, ElementHideEvent, ElementShowEvent } from '../../api/events.js';
import { clamp } from '../../base/values/geometry.js';
import type { ElementDefinition } from '../../markup/definitions.js';
import type { RowHost } from '../../tree/bindings/Repeater.js';
import type { Site, TreeListener } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Properties } from '../../tree/layout/LayoutBox.js';
import type { Engine } from '../Engine.js';
import { extras } from '../extras.js';

/** Takes elements through their life: built, adopted, on stage, shown or hidden, off stage, disposed. */
export class Lifecycle implements TreeListener, RowHost {
  private readonly afterHiding = new WeakMap<UiNode, (() => void)[]>();

  constructor(private readonly engine: Engine) {}

  isParameter(node: UiNode, name: string): boolean {
    return Object.hasOwn(this.engine.controls.parametersOf(node), name);
  }

  created(node: UiNode): void {
    extras.checks?.checkAttributes(node, this.engine);
  }

  build(requests: readonly (readonly [ElementDefinition, Site])[]): UiNode[] {
    return this.engine.tree.build(requests);
  }

  sharingLimits(task: () => void): void {
    this.engine.tree.sharingLimits(task);
  }

  add(definition: ElementDefinition, parent: UiNode, wanted?: number, row?: Site['row']): UiNode {
    const [node] = this.build([[definition, { owner: parent.scope.owner, parent, row }]]) as [UiNode];
    const index = this.childIndex(parent, wanted);
    node.order = parent.children[index]?.order ?? node.order;
    parent.insertChild(node, index);
    this.added(node);
    return node;
  }

  /** For an element that has just been put under its parent. */
  added(node: UiNode): void {
    this.adopt(node);
    if (!this.engine.isOnStage(node)) return;
    this.enter(node);
    const { triggers } = this.engine;
    if (!triggers.rebuilding || !node.isWithin(triggers.rebuilding)) triggers.play(node, 'onStartScreen');
  }

  /** Gives a subtree that was just built its rows and controls, and checks its effects. */
  adopt(subtree: UiNode): void {
    const { controls, effects, bindings, resolver, diagnostics } = this.engine;
    const nodes: UiNode[] = [];
    subtree.walk((node) => nodes.push(node));
    for (const node of nodes) {
      for (const effect of node.effects) effects.prepare(effect);
      if (node.attributes.controller !== undefined) controls.create(node);
    }
    bindings.repeats ??= extras.Repeats && new extras.Repeats(resolver.variables, this, diagnostics);
    for (const node of nodes) bindings.repeats?.start(node);
    // Children first, so that a control finds the controls inside it ready.
    const bind = (node: UiNode): void => {
      const inside = withControls.get(node) ?? [];
      for (const inner of inside) bind(inner);
      if (!node.isDisposed) controls.call(node, (control) => control.onBind?.());
    };
    const withControls = groupControls(subtree, nodes);
    bind(subtree);
  }

  enter(subtree: UiNode): void {
    const { controls, bindings, triggers } = this.engine;
    subtree.walk((node) => {
      bindings.follow(node);
      if (node.control) controls.setOnStage(node, true);
    });
    triggers.syncSubtree(subtree);
  }

  leave(subtree: UiNode): void {
    const { controls, bindings } = this.engine;
    this.releaseInput(subtree);
    subtree.walk((node) => {
      bindings.forget(node);
      if (node.control) controls.setOnStage(node, false);
    });
    this.engine.triggers.clear(subtree);
  }

  /** Plays the end effects first, if there are any. */
  remove(node: UiNode, onRemoved?: () => void): void {
    node.isLeaving = true;
    this.releaseInput(node);
    this.engine.triggers.play(node, 'onEndScreen', () => {
      this.dispose(node);
      onRemoved?.();
    });
  }

  dispose(subtree: UiNode): void {
    if (subtree.isDisposed) return;
    const nodes: UiNode[] = [];
    subtree.walk((node) => nodes.push(node));
    subtree.isDisposed = true;
    this.leave(subtree);
    subtree.detach();
    for (const node of nodes) {
      node.isDisposed = true;
      if (node.control) this.engine.controls.call(node, (control) => control.onRemove?.());
    }
  }

  move(node: UiNode, parent: UiNode, index?: number): void {
    const { engine } = this;
    // The hide or end effects of the old parent must not come along.
    const wasGoing = node.parent?.closest(({ properties, isLeaving }) => !properties.visible || isLeaving);
    const wasLive = engine.isOnStage(node) && node.isShown && !wasGoing;
    const willBeLive = engine.isOnStage(parent) && parent.isShown;
    if (!willBeLive || !wasLive) this.leave(node);
    else if (!parent.isEnabled) this.releaseInput(node);
    // Cutting its end effects short may have finished its removal.
    if (node.isDisposed) return;
    engine.tree.move(node, parent, this.childIndex(parent, index));
    if (engine.isOnStage(node)) this.enter(node);
  }

  changed(node: UiNode, previous: Properties, names: readonly string[]): void {
    const { engine } = this;
    const { visible, enabled, focusable } = node.properties;
    for (const effect of node.effects) engine.effects.prepare(effect);
    if (node.runningEffects) engine.animator.stopObsolete(node);
    if (node.scopes.some(({ watches }) => watches) && engine.isOnStage(node)) engine.bindings.follow(node);
    if (visible !== previous.visible) this.setShown(node, visible);
    if (enabled !== previous.enabled) this.setEnabled(node, enabled);
    if (!focusable && engine.focus.node === node) engine.focus.leave(node);
    if (node.effects.length > 0 && engine.isOnStage(node) && node.isShown) engine.triggers.syncStates(node);
    if (previous.visibleToMouse !== node.properties.visibleToMouse) engine.hoverIsStale = true;
    if (node.control)
      for (const name of names) engine.controls.call(node, (control) => control.onAttributeChange?.(name));
  }

  /** Calls back once an element's hide effects are over. */
  whenHidden(node: UiNode, callback: () => void): void {
    if (node.visible) this.afterHiding.set(node, [...(this.afterHiding.get(node) ?? []), callback]);
    else callback();
  }

  /** Layers stay below popups, overlays and the layer of a `PopupLayerState`. */
  private childIndex({ children, kind }: UiNode, wanted: number | undefined): number {
    const isLayer = (child: UiNode): boolean =>
      child.kind !== 'popup' && !child.host && !this.engine.triggers.outlastsScreens.has(child);
    const end = kind === 'screen' ? children.findLastIndex(isLayer) + 1 : children.length;
    return clamp(wanted ?? end, 0, end);
  }

  private setShown(node: UiNode, visible: boolean): void {
    const { triggers, events } = this.engine;
    if (visible) {
      this.afterHiding.delete(node);
      node.visible = true;
      triggers.stop(node, 'onHide');
      triggers.syncSubtree(node);
      triggers.play(node, 'onShow');
      events.publish(node, new ElementShowEvent(this.engine.elementOf(node)));
      return;
    }
    this.releaseInput(node);
    triggers.stop(node, 'onShow');
    // Game code that heard of that may have shown it again.
    if (node.properties.visible) return;
    triggers.play(node, 'onHide', () => {
      if (node.properties.visible || !node.visible) return;
      node.visible = false;
      node.repaint();
      this.releaseInput(node);
      triggers.clear(node);
      events.publish(node, new ElementHideEvent(this.engine.elementOf(node)));
      for (const callback of this.afterHiding.get(node)?.splice(0) ?? []) callback();
    });
  }

  private setEnabled(node: UiNode, enabled: boolean): void {
    const { triggers, events } = this.engine;
    if (!enabled) this.releaseInput(node);
    triggers.syncSubtree(node);
    if (node.isEnabled) triggers.play(node, 'onEnabled');
    this.engine.hoverIsStale = true;
    events.publish(node, new (enabled ? ElementEnableEvent : ElementDisableEvent)(this.engine.elementOf(node)));
  }

  private releaseInput(subtree: UiNode): void {
    const { pointer, focus, popups } = this.engine;
    popups.closeOverlaysOf(subtree);
    pointer.forget(subtree);
    focus.leave(subtree);
    if (subtree.find(({ takesPointer }) => takesPointer)) this.engine.hoverIsStale = true;
  }
}

/** For the root and for each element with a control, the nearest elements with controls inside it. */
function groupControls(root: UiNode, nodes: readonly UiNode[]): Map<UiNode, UiNode[]> {
  const groups = new Map<UiNode, UiNode[]>();
  for (const node of nodes) {
    if (!node.control || node === root) continue;
    const outer = node.parent?.closest((ancestor) => ancestor.control || ancestor === root) ?? root;
    if (!groups.get(outer)?.push(node)) groups.set(outer, [node]);
  }
  return groups;
}
