import { centreOf, contains } from '../../base/values/geometry.js';

import type { Engine } from '../../runtime/Engine.js';
import { describeControl, type Exposed, exposedElements } from './accessible-tree.js';
import { CanvasField } from './CanvasField.js';
import type { MirrorNode } from './MirrorNode.js';
import { MirrorScheduler } from './MirrorScheduler.js';
import { type MirrorSite, MirrorTree } from './MirrorTree.js';

/** Mirrors a UI in the DOM, for screen readers and for typing. The focus follows at once, all else lazily. */
export class DomMirror {
  private readonly tree: MirrorTree;
  private readonly scheduler: MirrorScheduler;
  private focused: Exposed | undefined;
  private canvasField: CanvasField | undefined;
  private focusIsStale = false;
  private isShown = false;
  private revision = -1;
  private lastHeard = '';

  constructor(
    private readonly engine: Engine,
    private readonly site: MirrorSite,
    signal: AbortSignal,
  ) {
    this.tree = new MirrorTree(engine, site, () => this.afterEdit());
    this.scheduler = new MirrorScheduler(this.tree, () => this.collect());
    const { root } = this.tree;
    const { canvas } = site;
    const options = { signal };
    engine.onFocusChange = () => this.requestFocus();
    root.addEventListener('focusin', ({ target }) => this.onFocusIn(target));
    root.addEventListener('click', ({ target }) => this.onClick(target));
    // A press on the canvas would hand the focus to the page's body.
    canvas.addEventListener('mousedown', (event) => root.matches(':focus-within') && event.preventDefault(), options);
    canvas.addEventListener('pointerup', (event) => this.onPointerUp(event), options);
    document.addEventListener('selectionchange', () => this.readSelection(), { signal, capture: true });
    document.addEventListener('fullscreenchange', () => this.requestFocus(), options);
    window.addEventListener('focus', () => this.requestFocus(), options);
    window.addEventListener('resize', () => this.scheduler.request(), options);
    signal.addEventListener('abort', () => {
      this.isShown = false;
      this.focused = undefined;
      this.followFullScreen();
      this.scheduler.stop();
      this.tree.keepOnly([]);
    });
  }

  holds(target: unknown): boolean {
    return (
      target instanceof Node && (this.tree.root.contains(target) || (target === this.site.canvas && !!this.canvasField))
    );
  }

  /** During a press of Tab: has the browser go on from beside the mirror, whatever order its nodes are in just now. */
  leave(isBackward: boolean): void {
    const { root } = this.tree;
    const start = Object.assign(document.createElement('span'), { tabIndex: -1 });
    start.style.position = 'fixed';
    (root.isConnected ? root : this.site.canvas)[isBackward ? 'before' : 'after'](start);
    start.focus({ preventScroll: true });
    setTimeout(() => start.remove());
  }

  /** For each frame. In an idle one it compares two numbers. */
  update(isShown: boolean, hasMoved: boolean): void {
    const { revision } = this.engine.painter;
    const hasChanged = revision !== this.revision || hasMoved;
    this.focusIsStale ||= isShown !== this.isShown;
    this.revision = revision;
    this.isShown = isShown;
    if (this.focusIsStale) {
      this.followFocus();
    } else if (hasChanged && isShown) {
      this.writeFocused();
      this.scheduler.request();
    }
  }

  private get focusedMirror(): MirrorNode | undefined {
    return this.focused && this.tree.nodes.get(this.focused.node);
  }

  private collect(): Exposed[] {
    return this.isShown ? exposedElements(this.engine) : [];
  }

  /** The tree may be in the middle of a change. A microtask still counts as part of the player's tap. */
  private requestFocus(): void {
    this.focusIsStale = true;
    queueMicrotask(() => this.focusIsStale && this.isShown && this.followFocus());
  }

  private followFocus(): void {
    const { engine, tree } = this;
    this.focusIsStale = false;
    this.lastHeard = '';
    engine.settle();
    // With no focus to show and nothing to take away, a screen's first frame need not wait for this.
    const exposed = engine.focus.node || tree.nodes.size > 0 ? this.collect() : [];
    const mayFocus = this.site.takesKeys && this.isFocusFree();
    const before = this.focusedMirror;
    this.focused = exposed.find(({ node }) => node === engine.focus.node);
    // A new screen or a popup should not wait for a rest that the old one has earned.
    this.scheduler.stop();
    this.scheduler.request();
    tree.keepOnly(exposed);
    this.followFullScreen();
    if (!this.focused) {
      before?.dom.blur();
      return;
    }
    tree.write(this.focused);
    if (mayFocus) this.takeFocus();
  }

  private followFullScreen(): void {
    const { canvas, takesKeys } = this.site;
    const entry = takesKeys && CanvasField.isNeededFor(canvas) ? this.focused?.node.control?.entry : undefined;
    if (entry === this.canvasField?.entry) return;
    this.canvasField?.detach();
    this.canvasField = entry && new CanvasField(canvas, entry, () => this.afterEdit());
  }

  private takeFocus(): void {
    const mirrored = this.focusedMirror;
    mirrored?.dom.focus({ preventScroll: true });
    mirrored?.field?.write();
  }

  /** False while the player is in one of the page's own fields or links, or in another frame. */
  private isFocusFree(): boolean {
    const { canvas } = this.site;
    const active = (canvas.getRootNode() as Document | ShadowRoot).activeElement ?? document.activeElement;
    return (
      document.hasFocus() && (!active || active === document.body || active.contains(canvas) || this.holds(active))
    );
  }

  /** What the player is working on is heard without delay. */
  private writeFocused(): void {
    const { focused } = this;
    if (!focused || !this.focusedMirror) return;
    this.canvasField?.write(this.focusedMirror.dom.getBoundingClientRect());
    const now = describeControl(this.engine.controls, focused.node);
    const name = focused.node.attribute('accessibleName') || now?.name || focused.accessible.name;
    if (!now) return;
    if (now.items) {
      // Rows that only scroll by can wait for the sweep.
      const active = now.items.find(({ isActive }) => isActive);
      const heard = JSON.stringify([name, now.text, now.states, active?.name, active?.states]);
      if (heard === this.lastHeard) return;
      this.lastHeard = heard;
    }
    this.tree.write({ ...focused, accessible: { ...now, name } });
  }

  private afterEdit(): void {
    this.engine.settle();
    this.writeFocused();
  }

  private readSelection(): void {
    const field = this.focusedMirror?.field;
    if (field?.dom.matches(':focus')) field.readSelection();
  }

  /** Phones open their keyboard only for a field that gains the focus as a tap ends. */
  private onPointerUp({ clientX, clientY, pointerType }: PointerEvent): void {
    if (!this.isShown || !this.site.takesKeys) return;
    if (this.focusIsStale) this.followFocus();
    const mirrored = this.focusedMirror;
    const isOnField = mirrored?.field && contains(mirrored.dom.getBoundingClientRect(), clientX, clientY);
    if (isOnField && pointerType !== 'mouse') mirrored.dom.blur();
    if (isOnField || this.isFocusFree()) this.takeFocus();
  }

  private onFocusIn(target: EventTarget | null): void {
    const node = this.tree.find(target)[1]?.node;
    if (!node || node === this.engine.focus.node) return;
    this.engine.focus.set(node, 'raised');
  }

  /** No pointer reaches a mirror node, so this is a screen reader's click. */
  private onClick(target: EventTarget | null): void {
    const { engine } = this;
    const [mirrored, owner] = this.tree.find(target);
    const node = mirrored?.node;

    engine.settle();
    if (
      !node ||
      !owner ||
      !engine.stage.isReachable(node) ||
      !node.isShown ||
      !node.isEnabled ||
      engine.stage.isInputBlocked
    )
      return;
    engine.focus.set(owner.node);
    if (mirrored === owner) {
      engine.pointerActions.activate(node);
    } else if (node !== owner.node) {
      // A row has no behaviour of its own; its control finds it by the place of the press.
      const input = centreOf((node.pen ?? engine.viewport.pen).toScreen(node));
      const press = { node, button: 'primary', clicks: 1, repeats: 0, input } as const;
      for (const phase of ['press', 'release'] as const) engine.pointerActions.pressed(phase, press);
    }
  }
}
