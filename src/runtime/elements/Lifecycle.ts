import { clamp } from '../../base/values/geometry.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { PointerRouter } from '../../behaviour/input/PointerRouter.js';
import type { ElementDefinition } from '../../markup/definitions.js';
import type { Blocks } from '../../tree/bindings/Blocks.js';
import type { LiveBindings } from '../../tree/bindings/LiveBindings.js';
import type { ElementTree, Site } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { ControlHost } from '../controls/ControlHost.js';
import type { EffectCatalog } from '../effects/EffectCatalog.js';
import type { EffectTriggers } from '../effects/EffectTriggers.js';
import type { Overlays } from '../stage/Overlays.js';
import type { Stage } from '../stage/Stage.js';

interface Parts {
  readonly stage: Stage;
  readonly tree: ElementTree;
  readonly bindings: LiveBindings;
  readonly blocks: Blocks;
  readonly overlays: Overlays;
  readonly controls: ControlHost;
  readonly effects: EffectCatalog;
  readonly triggers: EffectTriggers;
  readonly focus: Focus;
  readonly pointer: PointerRouter;
}

/** Takes elements through their life: built, adopted, on stage, shown or hidden, off stage, disposed. */
export class Lifecycle {
  constructor(private readonly parts: Parts) {}

  add(definition: ElementDefinition, parent: UiNode, wanted?: number, row?: Site['row']): UiNode {
    const node = this.parts.tree.buildOne(definition, { owner: parent.scope.owner, parent, row });
    const index = this.childIndex(parent, wanted);
    node.order = parent.children[index]?.order ?? node.order;
    parent.insertChild(node, index);
    this.added(node);
    return node;
  }

  addOverlay(definition: ElementDefinition, host: UiNode): UiNode {
    const node = this.parts.overlays.insert(definition, host);
    this.added(node);
    return node;
  }

  /** At once. */
  closeOverlay(overlay: UiNode): void {
    this.dispose(overlay);
    this.parts.overlays.release(overlay);
  }

  closeOverlaysOf(subtree: UiNode): void {
    for (const overlay of this.parts.overlays.release(subtree)) this.dispose(overlay);
  }

  /** For an element that has just been put under its parent. */
  added(node: UiNode): void {
    this.adopt(node);
    if (!this.parts.stage.holds(node)) return;
    this.enter(node);
    const { focus, stage, triggers } = this.parts;
    focus.arrive(node);
    if (!stage.isRebuilding(node)) triggers.play(node, 'onStartScreen');
  }

  /** Gives a subtree that was just built its rows and controls, and checks its effects. */
  adopt(subtree: UiNode): void {
    const { controls, effects, blocks } = this.parts;
    const nodes: UiNode[] = [];
    subtree.walk((node) => nodes.push(node));
    for (const node of nodes) {
      for (const effect of node.effects) effects.prepare(effect);
      if (node.attributes.controller !== undefined) controls.create(node);
    }

    for (const node of nodes) blocks.start(node);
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
    const { controls, bindings, triggers } = this.parts;
    subtree.walk((node) => {
      bindings.follow(node);
      if (node.attributes.controller !== undefined) controls.setOnStage(node, true);
    });
    triggers.syncSubtree(subtree);
    // Only now does it have the ancestors that may disable it.
    this.parts.stage.hasNewState = true;
  }

  leave(subtree: UiNode): void {
    const { controls, bindings } = this.parts;
    this.releaseInput(subtree);
    subtree.walk((node) => {
      bindings.forget(node);
      if (node.control || node.attributes.controller !== undefined) controls.setOnStage(node, false);
    });
    this.parts.triggers.clear(subtree);
  }

  /** Plays the end effects first, if there are any. */
  remove(node: UiNode, onRemoved?: () => void): void {
    node.isLeaving = true;
    this.releaseInput(node);
    this.parts.triggers.play(node, 'onEndScreen', () => {
      this.dispose(node);
      onRemoved?.();
    });
  }

  /** While it plays its end effects, a row goes on showing what it did: its data may be gone. */
  removeRow(row: UiNode): void {
    const { bindings, stage } = this.parts;
    if (stage.isRebuilding(row)) this.dispose(row);
    else this.remove(row);
    if (!row.isDisposed) row.walk((node) => bindings.forget(node));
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
      node.nativeNode?.free();
      if (node.control) this.parts.controls.call(node, (control) => control.onRemove?.());
    }
  }

  move(node: UiNode, parent: UiNode, index?: number): void {
    const { stage, tree } = this.parts;
    // The hide or end effects of the old parent must not come along.
    const wasGoing = node.parent?.isStaying === false;
    const wasLive = stage.holds(node) && node.isShown && !wasGoing;
    const willBeLive = stage.holds(parent) && parent.isShown;
    if (!willBeLive || !wasLive) this.leave(node);
    else if (!parent.isEnabled) this.releaseInput(node);
    // Cutting its end effects short may have finished its removal.
    if (node.isDisposed) return;
    tree.move(node, parent, this.childIndex(parent, index));
    if (stage.holds(node)) this.enter(node);
  }

  /** Layers stay below popups, overlays and the layer of a `PopupLayerState`. */
  private childIndex({ children, kind }: UiNode, wanted: number | undefined): number {
    const isLayer = (child: UiNode): boolean =>
      child.kind !== 'popup' && !child.host && !this.parts.stage.persistentLayers.has(child);
    const end = kind === 'screen' ? children.findLastIndex(isLayer) + 1 : children.length;
    return clamp(wanted ?? end, 0, end);
  }

  /** Its hints stay, since they may say why. */
  disable(subtree: UiNode): void {
    const { pointer, focus, overlays } = this.parts;
    for (const overlay of overlays.release(subtree, (open) => open.find(({ takesPointer }) => takesPointer)))
      this.dispose(overlay);
    pointer.forget(subtree);
    focus.leaveDisabled(subtree);
  }

  /** For a subtree that is being hidden or removed. */
  releaseInput(subtree: UiNode): void {
    const { pointer, focus } = this.parts;
    this.closeOverlaysOf(subtree);
    pointer.forget(subtree);
    focus.leave(subtree);
    if (subtree.find(({ takesPointer }) => takesPointer)) this.parts.stage.hoverIsStale = true;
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
