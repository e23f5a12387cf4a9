import type { Screen } from '../../api/Screen.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { dictionary, type ElementDefinition, NONE } from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Engine } from '../Engine.js';

interface OpenPopup {
  node: UiNode;
  focusBefore: UiNode | undefined;
  phase: 'starting' | 'open' | 'closing';
  readonly onClosed: (() => void)[];
}

/** This many closed popups stay at hand by id. Older ones stay only while the game holds their element. */
const RECENTLY_CLOSED = 32;

/** Modal popups, and the overlays that controls open, above the layers of the current screen. */
export class Popups {
  readonly instances = new Map<string, UiNode | WeakRef<UiNode>>();
  readonly stack: OpenPopup[] = [];
  private closedIds: string[] = [];
  private overlays: UiNode[] = [];
  /** Popups shown on a screen that is not the current one yet. */
  private readonly waiting = new WeakMap<Screen, Map<string, UiNode | undefined>>();
  private created = 0;

  constructor(private readonly engine: Engine) {}

  get top(): UiNode | undefined {
    return this.stack.at(-1)?.node;
  }

  get isInTransition(): boolean {
    return (this.stack.at(-1)?.phase ?? 'open') !== 'open';
  }

  /** What can take input, back to front: everything, or the top popup and what has opened above it. */
  inputRoots(): readonly UiNode[] {
    const roots = this.engine.navigator.current?.root.drawOrder ?? NONE;
    return this.top ? roots.slice(roots.indexOf(this.top)) : roots;
  }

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

  create(name: string, id = `${name}-${++this.created}`): UiNode {
    const { controllers, lifecycle, navigator, resolver } = this.engine;
    const definition = resolver.findPopup(name);
    if (!definition) throw new NiftyError(`Unknown popup "${name}".${suggest(name, resolver.library.popups.keys())}`);
    const own = controllers.find(definition.attributes.controller);
    const owner = {
      get controller(): object | undefined {
        return own ?? navigator.current?.controller;
      },
    };
    const [node] = lifecycle.build([
      [{ ...definition, attributes: dictionary(definition.attributes, { id }) }, { owner }],
    ]) as [UiNode];
    const replaced = this.stack.find((open) => open.node.id === id);
    if (replaced) this.takeDown(replaced);
    this.instances.set(id, node);
    lifecycle.adopt(node);
    return node;
  }

  show(screen: Screen, id: string, focusOn: UiNode | undefined): void {
    const { bindings, triggers, diagnostics, focus, lifecycle, navigator, pointer } = this.engine;
    const node = this.find(id);
    if (!node) {
      diagnostics.error(`No popup has the id "${id}". Pass the id of the element that createPopup returned.`);
      return;
    }
    if (screen !== navigator.current) {
      this.waiting.set(screen, (this.waiting.get(screen) ?? new Map()).set(id, focusOn));
      return;
    }
    const shown = this.stack.find((open) => open.node === node);
    if (shown && shown.phase !== 'closing') return;
    if (shown) this.takeDown(shown);
    this.closeOverlaysOf(screen.root);
    this.instances.set(id, node);
    this.closedIds = this.closedIds.filter((closed) => closed !== id);
    const open: OpenPopup = { node, focusBefore: focus.node, phase: 'starting', onClosed: [] };
    this.stack.push(open);
    screen.root.insertChild(node);
    pointer.cancel();
    const { entering } = triggers;
    triggers.entering ??= node;
    lifecycle.enter(node);
    bindings.catchUp(node);
    triggers.entering = entering;
    focus.start(focusOn);
    if (open.phase === 'closing') return;
    triggers.play(node, 'onStartScreen', () => {
      if (open.phase === 'starting') open.phase = 'open';
      this.engine.hoverIsStale = true;
    });
  }

  /** Shows what was asked for while a screen was not on. */
  showWaiting(screen: Screen): void {
    const waiting = this.waiting.get(screen) ?? [];
    this.waiting.delete(screen);
    for (const [id, focusOn] of waiting) this.show(screen, id, focusOn);
  }

  close(id: string, onClosed?: () => void): void {
    for (const screen of this.engine.navigator.screens.values()) this.waiting.get(screen)?.delete(id);
    const open = this.stack.find(({ node }) => node.id === id);
    if (onClosed) open?.onClosed.push(onClosed);
    if (!open) onClosed?.();
    if (!open || open.phase === 'closing') return;
    open.phase = 'closing';
    this.engine.triggers.play(open.node, 'onEndScreen', () => this.takeDown(open));
  }

  /** The screen is ending, and its end effects have played on the popups too. */
  closeAll(): void {
    for (const open of this.stack.toReversed()) this.takeDown(open);
  }

  /** Lays a definition over the whole screen, on behalf of an element whose styles and parameters apply to it. */
  openOverlay(definition: ElementDefinition, host: UiNode): UiNode {
    const { lifecycle, tree } = this.engine;
    const [node] = lifecycle.build([[definition, { owner: host.scope.owner, parent: host }]]) as [UiNode];
    tree.addGuest(node, host);
    this.overlays.push(node);
    host.root.insertChild(node);
    lifecycle.added(node);
    return node;
  }

  closeOverlaysOf(subtree: UiNode): void {
    const closing = this.overlays.filter((overlay) => overlay.isDisposed || overlay.host?.isWithin(subtree));
    this.overlays = this.overlays.filter((overlay) => !closing.includes(overlay));
    for (const overlay of closing) this.engine.lifecycle.dispose(overlay);
  }

  private takeDown(open: OpenPopup): void {
    const { focus, lifecycle, diagnostics } = this.engine;
    const index = this.stack.indexOf(open);
    if (index < 0) return;
    const { node, focusBefore } = open;
    const wasTop = node === this.top;
    // The popup above takes over the duty to give the focus back.
    const above = this.stack[index + 1];
    if (above) above.focusBefore = focusBefore;
    this.stack.splice(index, 1);
    if (wasTop) focus.set(undefined);
    lifecycle.leave(node);
    node.detach();
    if (wasTop && focusBefore) focus.start(focusBefore);
    this.engine.hoverIsStale = true;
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
