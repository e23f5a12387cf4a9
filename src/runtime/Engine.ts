import { Element } from '../api/Element.js';
import { Nifty } from '../api/Nifty.js';
import { Assets } from '../assets/Assets.js';
import { Clock } from '../base/Clock.js';
import { type Diagnostic, Diagnostics, type Place } from '../base/diagnostics/Diagnostics.js';
import { suggest } from '../base/diagnostics/suggest.js';
import type { Host } from '../base/host/Host.js';
import { Animator } from '../behaviour/animation/Animator.js';
import { Focus } from '../behaviour/input/Focus.js';
import { PointerRouter } from '../behaviour/input/PointerRouter.js';
import { type ClipFinder, SoundSystem } from '../behaviour/sound/SoundSystem.js';
import { AppStateManager } from '../behaviour/states/AppStateManager.js';
import { LiveBindings } from '../tree/bindings/LiveBindings.js';
import { ElementTree } from '../tree/elements/ElementTree.js';
import { IdIndex } from '../tree/elements/IdIndex.js';
import type { UiNode } from '../tree/elements/UiNode.js';
import { layOut } from '../tree/layout/lay-out.js';
import { Painter } from '../tree/paint/Painter.js';
import type { Surface } from '../tree/paint/Surface.js';
import { Resolver } from '../tree/resolve/Resolver.js';
import { ControlHost } from './controls/ControlHost.js';
import { Controllers } from './controls/Controllers.js';
import type { EngineObserver } from './EngineObserver.js';
import { EffectCatalog } from './effects/EffectCatalog.js';
import { EffectTriggers } from './effects/EffectTriggers.js';
import { EventBus } from './elements/EventBus.js';
import { Lifecycle } from './elements/Lifecycle.js';
import { Keyboard } from './input/Keyboard.js';
import { PointerActions } from './input/PointerActions.js';
import { Loader } from './loading/Loader.js';
import { Navigator } from './stage/Navigator.js';
import { Popups } from './stage/Popups.js';
import { Viewport } from './stage/Viewport.js';

/** Controls may answer a layout with changes that need another. Two that never agree must not hang the frame. */
const MOST_LAYOUT_PASSES = 8;

/** Wires the parts of one UI together and runs its frames. Hosts hold this; games hold its `nifty`. */
export class Engine {
  readonly clock = new Clock();
  readonly viewport = new Viewport();
  readonly diagnostics: Diagnostics;
  readonly assets: Assets;
  readonly resolver: Resolver;
  readonly tree: ElementTree;
  readonly ids: IdIndex;
  readonly bindings: LiveBindings;
  readonly painter: Painter;
  readonly animator: Animator;
  readonly sound: SoundSystem;
  readonly states: AppStateManager;
  readonly events: EventBus;
  readonly controllers: Controllers;
  readonly nifty: Nifty = new Nifty(this);
  readonly loader: Loader = new Loader(this);
  readonly lifecycle: Lifecycle = new Lifecycle(this);
  readonly navigator: Navigator = new Navigator(this);
  readonly popups: Popups = new Popups(this);
  readonly controls: ControlHost = new ControlHost(this);
  readonly effects: EffectCatalog = new EffectCatalog(this);
  readonly triggers: EffectTriggers = new EffectTriggers(this);
  readonly keyboard: Keyboard = new Keyboard(this);
  readonly pointerActions: PointerActions = new PointerActions(this);
  readonly pointer: PointerRouter = new PointerRouter(this.pointerActions, this.clock);
  readonly focus: Focus = new Focus(
    () => this.popups.inputRoots(),
    (lost, gained) => this.focusChanged(lost, gained),
  );
  readonly elements = new WeakMap<UiNode, Element>();
  /** Boxes whose children were arranged so far. */
  arranged = 0;
  /** Something other than drawing changed what is under the pointer. */
  hoverIsStale = false;
  isDestroyed = false;
  /** For a host that keeps a focus of its own in step. */
  onFocusChange: (() => void) | undefined;
  observer: EngineObserver | undefined;
  private isLayingOut = false;
  private isDrawing = false;

  constructor(
    readonly host: Host,
    surface: Surface,
    onDiagnostic: (diagnostic: Diagnostic) => void,
  ) {
    const diagnostics = new Diagnostics((diagnostic) => {
      this.observer?.reported(diagnostic);
      onDiagnostic(diagnostic);
    });
    this.diagnostics = diagnostics;
    this.assets = new Assets(host);
    this.resolver = new Resolver(diagnostics, () => this.loader.addStandardDefinitions());
    this.tree = new ElementTree(this.resolver, this.assets, diagnostics, this.lifecycle);
    this.ids = new IdIndex(this.tree.queues);
    this.bindings = new LiveBindings(this.tree, diagnostics);
    this.painter = new Painter(surface, this.tree.queues.repaint, this.assets, diagnostics);
    this.animator = new Animator(
      this.clock,
      (effect) => this.effects.prepare(effect),
      () => host.prefersReducedMotion(),
      diagnostics,
    );
    this.sound = new SoundSystem((id) => this.findClip(id), this.clock);
    this.states = new AppStateManager(this.nifty, diagnostics);
    this.events = new EventBus(diagnostics);
    this.controllers = new Controllers(diagnostics);
  }

  get isInputBlocked(): boolean {
    return this.navigator.phase !== 'running' || this.popups.isInTransition;
  }

  /** The one public face of a node, made when it is first asked for. */
  elementOf(node: UiNode): Element {
    const element = this.elements.get(node) ?? new Element(this, node);
    this.elements.set(node, element);
    return element;
  }

  isOnStage(node: UiNode): boolean {
    return node.root === this.navigator.current?.root;
  }

  findClip(id: string, place?: Place): ReturnType<ClipFinder> {
    const { library } = this.resolver;
    const [sounds, music] = [library.registered('registerSound'), library.registered('registerMusic')];
    const filename = (sounds.get(id) ?? music.get(id))?.attributes.filename?.trim();
    if (filename !== undefined)
      return { channel: sounds.has(id) ? 'sound' : 'music', clip: this.assets.sound(filename) };
    this.diagnostics.warn(
      `Unknown sound "${id}".${suggest(id, [...sounds.keys(), ...music.keys()])}`,
      place,
      'undefined-name',
    );
    return undefined;
  }

  /** Resolves every element anew, after styles, theme values, properties or bundles have changed. */
  restyle(): void {
    const { navigator, popups, resolver, tree } = this;
    resolver.use(resolver.library);
    const screens = new Set([...navigator.screens.values(), ...(navigator.current ? [navigator.current] : [])]);
    for (const root of [...[...screens].map((screen) => screen.root), ...popups.all().filter(({ parent }) => !parent)])
      tree.refresh(root);
  }

  /** Lets time pass, then brings layout and drawing up to date. */
  update(milliseconds: number): void {
    this.clock.advance(milliseconds);
    this.animator.update();
    this.states.run('update', milliseconds / 1000);
    this.pointer.update(milliseconds);
    this.controls.update(milliseconds);
    this.sound.update();
    this.bindings.poll();
    this.settle();
  }

  /** Brings layout, drawing and hover up to date. Input calls this first, so that it meets what the player sees. */
  settle(): void {
    if (this.isDrawing) return;
    this.draw();
    if (!this.hoverIsStale && !this.painter.movedTargets) return;
    this.hoverIsStale = this.painter.movedTargets = false;
    this.pointer.refreshHover();
    this.draw();
  }

  layOut(root: UiNode): void {
    const { laidOut } = this.tree.queues;
    const { width, height } = this.viewport;
    this.arranged += layOut(root, width, height);
    if (this.isLayingOut || laidOut.size === 0) return;
    this.isLayingOut = true;
    for (let pass = 0; pass < MOST_LAYOUT_PASSES && laidOut.size > 0; pass++) {
      for (const node of [...laidOut]) {
        laidOut.delete(node);
        if (!node.isDisposed) this.controls.call(node, (control) => control.onLayout?.());
      }
      this.arranged += layOut(root, width, height);
    }
    laidOut.clear();
    this.isLayingOut = false;
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    this.navigator.stop();
    for (const screen of [...this.navigator.screens.values()]) this.navigator.remove(screen);
    for (const popup of this.popups.all()) this.lifecycle.dispose(popup);
    this.states.detachAll();
    this.sound.stop();
    this.clock.clear();
    this.events.clear();
    this.assets.forget('all');
    this.host.setCursor(undefined);
    this.draw();
  }

  private draw(): void {
    const root = this.navigator.current?.root;
    if (root) this.layOut(root);
    this.isDrawing = true;
    try {
      this.painter.paint(this.navigator.current?.root, this.viewport.drawingPen);
    } finally {
      this.isDrawing = false;
    }
  }

  private focusChanged(lost: UiNode | undefined, gained: UiNode | undefined): void {
    for (const [node, hasFocus] of [
      [lost, false],
      [gained, true],
    ] as const) {
      // A hook may have moved the focus on already.
      if (!node || hasFocus !== (this.focus.node === node)) continue;
      this.triggers.focus(node, hasFocus);
      this.controls.call(node, (control) => control.onFocus?.(hasFocus));
    }
    this.onFocusChange?.();
  }
}
