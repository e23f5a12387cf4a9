import { checkStyles } from '../../runtime/checks/check-styles.js';
import type { Engine } from '../../runtime/Engine.js';
import { trialPopups } from '../../runtime/loading/Loader.js';
import { Library } from '../../tree/resolve/Library.js';
import type { BindLog } from './BindLog.js';
import type { Journal, Readings } from './Journal.js';
import { addScreen, build, type Commit, rebuildPopup, rebuildScreen } from './rebuild.js';

/** Reads every loaded file again and brings the UI in line. If that rejects, nothing has changed. */
export async function redefine(engine: Engine, journal: Journal, bindLog: BindLog): Promise<void> {
  const { assets, loader, resolver } = engine;
  const readings = await journal.readAgain((source) => loader.read(source));
  const registrations = journal.documents(readings).flatMap((document) => document.registrations ?? []);
  const edit = await loader.readTags(registrations);
  if (engine.isDestroyed) return;

  const previous = resolver.library;
  const documents = journal.documents(readings);
  const library = new Library();
  for (const document of documents) library.add(document);
  edit(library);
  resolver.use(library);
  if (previous.hasStandardDefinitions) resolver.addStandardDefinitions();
  let commits: Commit[];
  try {
    for (const popup of trialPopups(documents)) build(engine, popup, { controller: undefined });
    commits = [
      ...engine.popups.all().map((popup) => rebuildPopup(engine, bindLog, popup, previous)),
      ...rebuildScreens(engine, journal, readings, bindLog),
    ];
  } catch (cause) {
    resolver.use(previous);
    throw cause;
  }

  journal.accept(readings);
  for (const registration of registrations) loader.preload(registration);
  checkStyles(
    documents.flatMap(({ styles = [] }) => styles),
    engine,
  );
  // The old screen stays up until the new one has its fonts and images.
  await assets.progress.settled();
  if (engine.isDestroyed) return;
  for (const commit of commits) commit();
  engine.restyle();
}

function rebuildScreens(engine: Engine, journal: Journal, readings: Readings, bindLog: BindLog): Commit[] {
  const { navigator } = engine;
  const [before, after] = [journal.screens(), journal.screens(readings)];
  const newcomers = [...after].filter(([id]) => !before.has(id) && !navigator.screens.has(id));
  const commits = newcomers.map(([, definition]) => addScreen(engine, definition));
  for (const [id, screen] of navigator.screens) {
    const definition = screen.definition.source ? after.get(id) : screen.definition;
    commits.push(definition ? rebuildScreen(engine, bindLog, screen, definition) : () => navigator.remove(screen));
  }
  // The screen on show has lost its id, most likely to the one that is new.
  const successor = newcomers[0]?.[0];
  const followRename = (): void => {
    const { screen } = engine.stage;
    const next = successor !== undefined && navigator.screens.get(successor);
    if (next && screen && !navigator.screens.has(screen.id)) navigator.go(next);
  };
  return [...commits, followRename];
}
