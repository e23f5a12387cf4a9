import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import type { Focus } from '../../behaviour/input/Focus.js';
import type { PointerRouter } from '../../behaviour/input/PointerRouter.js';
import { dictionary } from '../../markup/definitions.js';
import type { LiveBindings } from '../../tree/bindings/LiveBindings.js';
import type { ElementTree } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Resolver } from '../../tree/resolve/Resolver.js';
import type { Controllers } from '../controls/Controllers.js';
import type { EffectTriggers } from '../effects/EffectTriggers.js';
import type { Lifecycle } from '../elements/Lifecycle.js';
import type { ScreenInstance } from './ScreenInstance.js';
import type { OpenPopup, Stage } from './Stage.js';

/** This many closed popups stay at hand by id. Older ones stay only while the game holds their element. */
const RECENTLY_CLOSED = 32;

interface Parts {
  readonly stage: Stage;
  readonly resolver: Resolver;
  readonly tree: ElementTree;
  readonly lifecycle: Lifecycle;
  readonly bindings: LiveBindings;
  readonly controllers: Controllers;
  readonly triggers: EffectTriggers;
  readonly focus: Focus;
  readonly pointer: PointerRouter;
  readonly diagnostics: Diagnostics;
}

function unknownPopup(id: string): string {
  return `No popup has the id "${id}". Pass the id of the element that createPopup returned.`;
}

/** Makes popups, and opens and closes them above the layers of the current screen. */
export class Popups {
  readonly instances = new Map<string, UiNode | WeakRef<UiNode>>();

  private closedIds: string[] = [];

  /** Popups shown on a screen that is not the current one yet. */
  private readonly waiting = new Map<ScreenInstance, Map<string, UiNode | undefined>>();
  private created = 0;
  /** Closing one of these is harmless even when its popup is long gone. */
  private readonly givenIds = new Set<string>();

  constructor(private readonly parts: Parts) {}

  all(): UiNode[] {
    return [...this.instances.keys()].flatMap((id) => this.find(id) ?? []);
  }

  find(id: string): UiNode | undefined {
    const entry = this.instances.get(id);
    const node = entry instanceof WeakRef ? entry.deref() : entry;
    if (node && !node.isDisposed) return node;
    this.instances.delete(id);
    return undefined;
  }

  create(name: string, givenId?: string): UiNode {
    const id = givenId ?? `${name}-${++this.created}`;
    if (givenId !== undefined) this.givenIds.add(id);
    const { controllers, lifecycle, resolver, stage, tree } = this.parts;
    const definition = resolver.findPopup(name);
    if (!definition) throw new NiftyError(`Unknown popup "${name}".${suggest(name, resolver.library.popups.keys())}`);
    const own = controllers.find(definition.attributes.controller);
    const owner = {
      get controller(): object | undefined {
        return own ?? stage.screen?.controller;
      },
    };
    const node = tree.buildOne({ ...definition, attributes: dictionary(definition.attributes, { id }) }, { owner });
    const replaced = stage.popups.find((open) => open.node.id === id);
    if (replaced) this.takeDown(replaced);
    this.instances.set(id, node);
    lifecycle.adopt(node);
    return node;
  }

  show(screen: ScreenInstance, id: string, focusOn: UiNode | undefined): void {
    const { bindings, triggers, diagnostics, focus, lifecycle, stage, pointer } = this.parts;
    const node = this.find(id);
    if (!node) {
      diagnostics.error(unknownPopup(id));
      return;
    }
    if (screen !== stage.screen) {
      if (!screen.root?.isDisposed) this.waiting.set(screen, (this.waiting.get(screen) ?? new Map()).set(id, focusOn));
      return;
    }
    const shown = stage.popups.find((open) => open.node === node);
    if (shown && shown.phase !== 'closing') return;
    if (shown) this.takeDown(shown);
    lifecycle.closeOverlaysOf(screen.root);
    this.instances.set(id, node);
    this.closedIds = this.closedIds.filter((closed) => closed !== id);
    const open: OpenPopup = { node, focusBefore: focus.node, phase: 'starting', onClosed: [] };
    stage.popups.push(open);
    screen.root.insertChild(node);
    this.parts.tree.applier.applyDirection(node);
    pointer.cancel();
    const { entering } = stage;
    stage.entering ??= node;
    lifecycle.enter(node);
    bindings.catchUp(node);
    stage.entering = entering;
    focus.start(focusOn);
    if (open.phase === 'closing') return;
    triggers.play(node, 'onStartScreen', () => {
      if (open.phase === 'starting') open.phase = 'open';
      stage.hoverIsStale = true;
    });
  }

  /** Shows what was asked for while a screen was not on. */
  showWaiting(screen: ScreenInstance): void {
    const waiting = this.waiting.get(screen) ?? [];
    this.waiting.delete(screen);
    for (const [id, focusOn] of waiting) this.show(screen, id, focusOn);
  }

  /** For a screen that has been removed. */
  forgetWaiting(screen: ScreenInstance): void {
    this.waiting.delete(screen);
  }

  close(id: string, onClosed?: () => void): void {
    for (const waiting of this.waiting.values()) waiting.delete(id);
    const open = this.parts.stage.popups.find(({ node }) => node.id === id);
    if (!open && id && !this.givenIds.has(id) && !/-\d+$/.test(id)) this.parts.diagnostics.warn(unknownPopup(id));
    if (onClosed) open?.onClosed.push(onClosed);
    if (!open) onClosed?.();
    if (!open || open.phase === 'closing') return;
    open.phase = 'closing';
    this.parts.triggers.play(open.node, 'onEndScreen', () => this.takeDown(open));
  }

  /** The screen is ending, and its end effects have played on the popups too. */
  closeAll(): void {
    for (const open of this.parts.stage.popups.toReversed()) this.takeDown(open);
  }

  private takeDown(open: OpenPopup): void {
    const { focus, lifecycle, stage, diagnostics } = this.parts;
    const index = stage.popups.indexOf(open);
    if (index < 0) return;
    const { node, focusBefore } = open;
    const wasTop = node === stage.topPopup;
    // The popup above takes over the duty to give the focus back.
    const above = stage.popups[index + 1];
    if (above) above.focusBefore = focusBefore;
    stage.popups.splice(index, 1);
    if (wasTop) focus.set(undefined);
    lifecycle.leave(node);
    node.detach();
    if (wasTop && focusBefore) focus.giveBack(focusBefore);
    stage.hoverIsStale = true;
    this.remember(node);
    for (const callback of open.onClosed) diagnostics.guard('A popup callback', node.source, callback);
  }

  private remember({ id = '' }: UiNode): void {
    this.closedIds.push(id);
    if (this.closedIds.length <= RECENTLY_CLOSED) return;
    const oldest = this.closedIds.shift() as string;
    const node = this.find(oldest);
    if (node) this.instances.set(oldest, new WeakRef(node));
    // Looking an id up drops it if its popup has been collected.
    if (this.created % RECENTLY_CLOSED === 0) this.all();
  }
}
