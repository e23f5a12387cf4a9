import { Assets } from '../assets/Assets.js';
import { Clock } from '../base/Clock.js';
import { type Diagnostic, Diagnostics } from '../base/diagnostics/Diagnostics.js';
import type { Host } from '../base/host/Host.js';
import { Animator } from '../behaviour/animation/Animator.js';
import { HoverAreas } from '../behaviour/animation/HoverAreas.js';
import { Focus } from '../behaviour/input/Focus.js';
import { PointerRouter } from '../behaviour/input/PointerRouter.js';
import { SoundSystem } from '../behaviour/sound/SoundSystem.js';
import { AppStateManager } from '../behaviour/states/AppStateManager.js';
import type { RowHost } from '../tree/bindings/Block.js';
import { Blocks } from '../tree/bindings/Blocks.js';
import { LiveBindings } from '../tree/bindings/LiveBindings.js';
import { ElementTree } from '../tree/elements/ElementTree.js';
import { IdIndex } from '../tree/elements/IdIndex.js';
import type { UiNode } from '../tree/elements/UiNode.js';
import { SELF } from '../tree/layout/LayoutBox.js';
import { layOut } from '../tree/layout/lay-out.js';
import { Painter } from '../tree/paint/Painter.js';
import type { Surface } from '../tree/paint/Surface.js';
import { Resolver } from '../tree/resolve/Resolver.js';
import { checkAttributes } from './checks/check-attributes.js';
import { isParameter } from './checks/is-parameter.js';
import { ControlHost } from './controls/ControlHost.js';
import { Controllers } from './controls/Controllers.js';
import { EffectCatalog } from './effects/EffectCatalog.js';
import { EffectTriggers } from './effects/EffectTriggers.js';
import { findClip } from './effects/find-clip.js';
import { ChangeResponder } from './elements/ChangeResponder.js';
import { EventBus } from './elements/EventBus.js';
import { Lifecycle } from './elements/Lifecycle.js';
import { UiState } from './elements/UiState.js';
import type { Facade } from './Facade.js';
import type { Feature, FeatureContext } from './features/Feature.js';
import { Features } from './features/Features.js';
import { Keyboard } from './input/Keyboard.js';
import { PointerActions } from './input/PointerActions.js';
import { Loader } from './loading/Loader.js';
import { readStandardDocuments } from './loading/read-includes.js';
import { Anchors, drawnBoxOf } from './stage/Anchors.js';
import { Navigator } from './stage/Navigator.js';
import { Overlays } from './stage/Overlays.js';
import { Popups } from './stage/Popups.js';
import { Stage } from './stage/Stage.js';
import { Viewport } from './stage/Viewport.js';

/** Controls may answer a layout with changes that need another. Two that never agree must not hang the frame. */
const MOST_LAYOUT_PASSES = 8;

export interface EngineSetup {
  readonly host: Host;
  readonly surface: Surface;
  readonly features: readonly Feature[];
  onDiagnostic(diagnostic: Diagnostic): void;
}

/** Makes the parts of one UI, hands each what it needs, and runs the frames. No part knows the engine. */
export class Engine {
  readonly clock = new Clock();
  readonly viewport = new Viewport();
  readonly stage = new Stage();
  readonly anchors = new Anchors();
  readonly host: Host;
  readonly diagnostics: Diagnostics;
  readonly assets: Assets;
  readonly features: Features;
  readonly resolver: Resolver;
  readonly tree: ElementTree;
  readonly ids: IdIndex;
  readonly bindings: LiveBindings;
  readonly painter: Painter;
  readonly controllers: Controllers;
  readonly controls: ControlHost;
  readonly events: EventBus;
  readonly effects: EffectCatalog;
  readonly animator: Animator;
  readonly triggers: EffectTriggers;
  readonly sound: SoundSystem;
  readonly states: AppStateManager;
  readonly focus: Focus;
  readonly pointerActions: PointerActions;
  readonly pointer: PointerRouter;
  readonly keyboard: Keyboard;
  readonly lifecycle: Lifecycle;
  readonly changes: ChangeResponder;
  readonly popups: Popups;
  readonly navigator: Navigator;
  readonly loader: Loader;
  /** Boxes whose children were arranged so far. */
  arranged = 0;
  isDestroyed = false;
  /** For a host that keeps a focus of its own in step. */
  onFocusChange: (() => void) | undefined;
  private readonly uiState: UiState;
  private isLayingOut = false;
  private isDrawing = false;

  /** Lowest first. Where a part has to tell a later one, it is given a function. */
  constructor({ host, surface, features: optional, onDiagnostic }: EngineSetup, facade: Facade) {
    const { anchors, clock, stage, viewport } = this;
    const inputRoots = (): readonly UiNode[] => stage.inputRoots();
    const diagnostics = new Diagnostics(onDiagnostic);
    const assets = new Assets(host);
    const features = new Features(optional, assets.progress, diagnostics);
    const uiState: UiState = new UiState({
      stage,
      viewport,
      features,
      locale: () => this.loader.locale,
      isHovered: (node) => pointer.hover.has(node),
      isPressed: (node) => pointerActions.isPressed(node),
      isFocused: (node) => triggers.looksFocused(node),
    });
    const resolver = new Resolver(diagnostics, readStandardDocuments, uiState);
    const controllers = new Controllers(diagnostics);
    const controls = new ControlHost(controllers, diagnostics, features, facade.elementOf);
    const events = new EventBus(diagnostics, facade.eventOf);

    const tree: ElementTree = new ElementTree(resolver, assets, diagnostics, {
      isParameter: (node, name) => isParameter(node, name, controls),
      locale: () => this.loader.locale,
      typeset(node, font) {
        const retry = (): unknown => node.isDisposed || tree.applier.applyContent(node);
        return features.use('typesetters', 'text', () => node.source, retry)?.(node, font, featureContext);
      },
      applied: (node) => features.applyTo(node, featureContext),
      created: (node) => checkAttributes(node, { assets, controls, resolver, diagnostics }),
      changed: (node, previous, names) => this.changes.changed(node, previous, names),
    });
    const rows: RowHost = {
      added: (node) => this.lifecycle.added(node),
      remove: (node) => this.lifecycle.removeRow(node),
      moved: (parent) => focus.node?.isWithin(parent) && focus.keepInView(),
      takeFocus: (nodes) => focus.takeFrom(nodes),
      passFocus: (lost, heirs, isReplacement) => focus.passToRows(lost, heirs, isReplacement),
    };
    const blocks = new Blocks({ tree, expressions: resolver.variables.expressions, host: rows, diagnostics });
    const bindings = new LiveBindings(tree, blocks, diagnostics);
    const overlays = new Overlays(tree);

    const effects = new EffectCatalog({ resolver, assets, features, controllers, diagnostics });
    const animator = new Animator(
      clock,
      (effect) => effects.prepare(effect),
      () => host.prefersReducedMotion(),
      diagnostics,
    );
    const hoverAreas = new HoverAreas(animator, inputRoots);
    const focus = new Focus(
      {
        roots: inputRoots,
        layOut: (root) => this.layOut(root),
        drawnBoxOf,
        changed: (lost, gained) => this.focusChanged(lost, gained),
      },
      clock,
    );
    const triggers = new EffectTriggers({
      stage,
      animator,
      focus,
      hoverAreas,
      isHovered: (node) => this.pointer.hover.has(node),
    });

    const pointerActions = new PointerActions({
      stage,
      viewport,
      clock,
      focus,
      animator,
      triggers,
      hoverAreas,
      controls,
      controllers,
      events,
      elementOf: facade.elementOf,
    });
    const pointer = new PointerRouter(pointerActions, clock);
    const lifecycle = new Lifecycle({
      stage,
      tree,
      bindings,
      blocks,
      overlays,
      controls,
      effects,
      triggers,
      focus,
      pointer,
    });
    const featureContext: FeatureContext = {
      tree,
      assets,
      resolver,
      controllers,
      clock,
      host,
      stage,
      viewport,
      anchors,
      pointer,
      focus,
      lifecycle,
      animator,
      diagnostics,
      isParameter: (node, name) => isParameter(node, name, controls),
      isLit: (node) => focus.node === node || pointer.hover.has(node),
      use: features.use.bind(features),
    };
    const popups = new Popups({
      stage,
      resolver,
      tree,
      lifecycle,
      bindings,
      controllers,
      triggers,
      focus,
      pointer,
      diagnostics,
    });
    const navigator = new Navigator({
      stage,
      popups,
      lifecycle,
      bindings,
      controllers,
      hooks: facade,
      triggers,
      focus,
      diagnostics,
    });

    this.changes = new ChangeResponder({
      stage,
      lifecycle,
      bindings,
      controls,
      effects,
      animator,
      triggers,
      focus,
      events,
    });
    this.loader = new Loader({
      assets,
      features,
      resolver,
      tree,
      lifecycle,
      navigator,
      controls,
      controllers,
      effects,
      diagnostics,
      restyle: () => this.restyle(),
    });
    this.keyboard = new Keyboard({ stage, navigator, focus, controls, controllers, pointerActions, diagnostics });
    this.ids = new IdIndex(tree.queues);
    this.painter = new Painter(surface, tree.queues.repaint, { assets, clock, diagnostics });
    this.sound = new SoundSystem((id) => findClip(id, { resolver, assets, diagnostics }), clock);
    this.states = new AppStateManager(undefined, diagnostics);
    this.uiState = uiState;
    if (host.isTouchFirst) stage.use('touch');
    this.host = host;
    this.diagnostics = diagnostics;
    this.assets = assets;
    this.features = features;
    this.resolver = resolver;
    this.tree = tree;
    this.bindings = bindings;
    this.controllers = controllers;
    this.controls = controls;
    this.events = events;
    this.effects = effects;
    this.animator = animator;
    this.triggers = triggers;
    this.focus = focus;
    this.pointerActions = pointerActions;
    this.pointer = pointer;
    this.lifecycle = lifecycle;
    this.popups = popups;
    this.navigator = navigator;
  }

  /** Resolves every element anew, after styles, theme values, properties or bundles have changed. */
  restyle(): void {
    this.resolver.use(this.resolver.library);
    for (const root of this.roots()) {
      // A branch whose test no longer holds must not be asked for its values.
      this.bindings.syncBlocks(root);
      this.tree.refresh(root);
    }
  }

  /** Every screen, and every popup that is not on one. */
  roots(): UiNode[] {
    const { navigator, popups, stage } = this;
    const screens = new Set([...navigator.screens.values(), ...(stage.screen ? [stage.screen] : [])]);
    return [...[...screens].map((screen) => screen.root), ...popups.all().filter(({ parent }) => !parent)];
  }

  /** Lets time pass, then brings layout and drawing up to date. */
  update(milliseconds: number): void {
    this.clock.advance(milliseconds);
    this.animator.update();
    this.states.run('update', milliseconds / 1000);
    this.pointer.update(milliseconds);
    this.controls.update(milliseconds);
    this.sound.update();
    this.poll();
    this.settle();
  }

  /** Brings layout, drawing and hover up to date. Input calls this first, so that it meets what the player sees. */
  settle(): void {
    if (this.isDrawing) return;
    const { stage, viewport } = this;
    stage.hasNewState ||=
      stage.root !== undefined && (stage.root.width !== viewport.width || stage.root.height !== viewport.height);
    if (stage.hasHandledInput) this.poll();
    this.followStates();
    this.draw();
    if (!this.stage.hoverIsStale && !this.painter.movedTargets && !(stage.hasNewState && this.uiState.isRead)) return;
    this.stage.hoverIsStale = this.painter.movedTargets = false;
    this.pointer.refreshHover();
    this.followStates();
    this.draw();
  }

  layOut(root: UiNode): void {
    this.arrange(root);
    if (!this.isLayingOut && root === this.stage.root) this.focus.showNewFocus();
  }

  destroy(): void {
    if (this.isDestroyed) return;
    this.isDestroyed = this.loader.isStopped = true;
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

  private poll(): void {
    this.stage.hasHandledInput = this.stage.hasNewState = false;
    this.bindings.poll();
  }

  /** A binding may disable an element, and an expression ask whether it is. Those that never agree must not hang the frame. */
  private followStates(): void {
    for (let pass = 0; this.stage.hasNewState && this.uiState.isRead; pass++) {
      if (pass < MOST_LAYOUT_PASSES) {
        this.poll();
        continue;
      }
      this.stage.hasNewState = false;
      this.diagnostics.warn('A <when> or an expression keeps undoing its own test.', this.bindings.lastFlip);
    }
  }

  private arrange(root: UiNode): void {
    const { laidOut } = this.tree.queues;
    const { width, height, safeArea } = this.viewport;
    if (safeArea !== this.tree.queues.safeArea) this.followSafeArea();
    if (root === this.stage.root && (root.width !== width || root.height !== height)) this.focus.keepInView();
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

  private followSafeArea(): void {
    this.tree.queues.safeArea = this.viewport.safeArea;
    for (const root of this.roots()) root.walk((node) => void (node.properties.safeArea && node.invalidate(SELF)));
  }

  private draw(): void {
    this.paint();
    // What floats may itself have something floating beside it, as a row of an open list has its hint.
    for (let pass = 0; pass < MOST_LAYOUT_PASSES && this.anchors.follow(this.stage.root, this.painter.revision); pass++)
      this.paint();
  }

  private paint(): void {
    const root = this.stage.root;
    if (root) this.layOut(root);
    if (root && this.anchors.lead()) this.layOut(root);
    this.isDrawing = true;
    try {
      this.painter.paint(this.stage.root, this.viewport.drawingPen);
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
      this.events.announce(node, { kind: hasFocus ? 'focus' : 'blur' });
    }
    this.stage.hasNewState = true;
    this.onFocusChange?.();
  }
}
