import { dictionary, type ElementDefinition, type ScreenDefinition } from '../../markup/definitions.js';
import type { Engine } from '../../runtime/Engine.js';
import { rootDefinition } from '../../runtime/loading/Loader.js';
import type { ScreenInstance } from '../../runtime/stage/ScreenInstance.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Library } from '../../tree/resolve/Library.js';
import type { Owner } from '../../tree/resolve/Scope.js';
import type { BindLog } from './BindLog.js';
import { isOutdated, placeKey } from './is-outdated.js';
import { StateTransfer } from './StateTransfer.js';

/** A tree has been built and has harmed nothing yet. Calling this puts it to use. */
export type Commit = () => void;

/** Trees that are not needed are built all the same, so that their mistakes are reported again. */
export function build(engine: Engine, definition: ElementDefinition, owner: Owner): UiNode {
  const root = engine.tree.buildOne(definition, { owner });
  engine.effects.prepareAll(root);
  return root;
}

/** The screen itself stays, so its visit goes on: no start effects, no `onStartScreen`, no change of app states. */
export function rebuildScreen(
  engine: Engine,
  bindLog: BindLog,
  screen: ScreenInstance,
  definition: ScreenDefinition,
): Commit {
  const { controllers, navigator, resolver, stage } = engine;
  const old = screen.root;
  const owner = { controller: definition.controller ?? controllers.find(definition.attributes.controller) };
  const root = build(engine, rootDefinition(definition), owner);
  const name = root.attribute('controller')?.trim();
  if (name && !owner.controller && screen === stage.screen) controllers.reportMissing(name, root.placeOf('controller'));
  if (!isOutdated(old, rootDefinition(definition), resolver.library)) return () => {};

  const install = (): void => {
    Object.assign(screen, { root, definition, isBound: false });
    root.walk(({ scopes }) => {
      for (const scope of scopes) scope.owner = screen;
    });
    navigator.connect(screen);
  };
  const bind = (): void => {
    // What `bind` subscribes to outlasts the visit.
    const { undoAfterVisit } = screen;
    screen.undoAfterVisit = undefined;
    navigator.bind(screen);
    screen.undoAfterVisit = undoAfterVisit;
  };
  return () => {
    if (old.isDisposed) return;
    bindLog.unsubscribe(screen);
    new StateTransfer(engine, bindLog, old).complete(root, install, screen === stage.screen ? bind : undefined);
  };
}

export function addScreen(engine: Engine, definition: ScreenDefinition): Commit {
  const screen = engine.loader.createScreen(definition);
  screen.root = build(engine, rootDefinition(definition), screen);
  return () => {
    engine.lifecycle.adopt(screen.root);
    engine.navigator.add(screen);
  };
}

/** For an instance of a popup, open or not. `previous` is the library from before the edit. */
export function rebuildPopup(engine: Engine, bindLog: BindLog, old: UiNode, previous: Library): Commit {
  const { popups, resolver, stage } = engine;
  const { id = '', scope } = old;
  const name = [...previous.popups].find(([, { source }]) => source && placeKey(source) === placeKey(old.source))?.[0];
  const edited = name === undefined ? undefined : resolver.library.popups.get(name);
  const definition = edited ? { ...edited, attributes: dictionary(edited.attributes, { id }) } : scope.authored;
  if (!isOutdated(old, definition, resolver.library)) return () => {};
  const root = build(engine, definition, scope.owner);
  return () => {
    if (popups.find(id) !== old) return;
    const { parent } = old;
    const index = parent?.children.indexOf(old);
    new StateTransfer(engine, bindLog, old).complete(root, () => {
      popups.instances.set(id, root);
      for (const open of stage.popups) if (open.node === old) open.node = root;
      parent?.insertChild(root, index);
    });
  };
}
