import { type Diagnostic, formatDiagnostic, type Place } from '../../base/diagnostics/Diagnostics.js';
import { type Inspection, type InspectOptions, inspect, type Tree, treeOf } from '../workspace/inspect.js';
import { isUnknown } from '../workspace/stand-ins.js';
import { Workspace } from '../workspace/Workspace.js';
import { checkArt } from './check-art.js';
import { checkBundles } from './check-bundles.js';
import { checkDefaults, checkRedefinitions } from './check-definitions.js';
import { checkElement, checkIds } from './check-elements.js';
import { checkFunctions } from './check-functions.js';
import { checkLayout } from './check-layout.js';
import { checkTargets } from './check-targets.js';
import { locate } from './locate.js';
import { buildTrials } from './trials.js';

export interface CheckOptions extends InspectOptions {
  /** The default is the working directory, and the folders from there down to each file. */
  readonly roots?: readonly string[];
  /** The size that screens are laid out at. The default is 1280×720. */
  readonly width?: number;
  readonly height?: number;
}

/** A value is bad because of a variable in it, which is reported by itself. */
const UNFILLED_VALUE = /^\w+="[^"]*\$\{.*" is not valid/;

/** Finds the mistakes in XML files, each a path or a name in the roots. Diagnostics have absolute paths, and are sorted. */
export async function checkFiles(files: readonly string[], options: CheckOptions = {}): Promise<Diagnostic[]> {
  const workspace = new Workspace(files, options.roots);
  const found: Diagnostic[] = [];
  const refusals = await inspect(workspace, options, async (inspection) => {
    inspection.engine.viewport.resize(options.width ?? 1280, options.height ?? 720);
    found.push(...weigh(inspection, await runChecks(inspection, workspace)));
  });
  const located = [...refusals, ...found].map((diagnostic) => locate(diagnostic, workspace));
  return [...new Map(located.map((diagnostic) => [formatDiagnostic(diagnostic), diagnostic])).values()].sort(byPlace);
}

/** Resolves with all the trees that were checked. */
async function runChecks(inspection: Inspection, workspace: Workspace): Promise<Tree[]> {
  const { engine, documents, screens, popups } = inspection;
  const trees = [...screens, ...popups, ...buildTrials(engine, documents).map((root) => treeOf(engine, root))];
  await engine.loader.idle();
  for (const document of documents) {
    checkRedefinitions(document, engine.diagnostics);
    for (const control of document.controls ?? []) checkDefaults(control, engine);
  }
  for (const tree of trees) {
    checkIds(tree, engine.diagnostics);
    for (const node of tree.nodes) {
      checkElement(node, engine);
      checkArt(node, engine.diagnostics);
    }
  }
  checkFunctions(inspection);
  await checkBundles(inspection, trees, workspace);
  for (const screen of screens) checkTargets(screen, popups, engine);
  // A popup may point into whichever screen it opens on.
  if (screens.length > 0) for (const popup of popups) checkTargets(popup, screens, engine);
  for (const { root } of [...screens, ...popups]) checkLayout(root, engine);
  return trees;
}

/** Leaves out what the running game, or a file that is not among these, could put right. */
function weigh({ engine, diagnostics, isFragment }: Inspection, trees: readonly Tree[]): Diagnostic[] {
  const unstyled = new Set(
    trees
      .flatMap(({ nodes }) => nodes)
      .filter(({ scopes }) =>
        scopes.some(({ values, family }) => values.style && !engine.resolver.styles.knows(family ?? '')),
      )
      .map(({ source }) => keyOf(source)),
  );
  return diagnostics.flatMap((diagnostic) => {
    const { code, message } = diagnostic;
    if (isUnknown(message) || UNFILLED_VALUE.test(message)) return [];
    if (code === 'no-layout' && unstyled.has(keyOf(diagnostic))) return [];
    if (!code || code === 'no-layout' || message.includes('Did you mean')) return [diagnostic];
    if (isFragment) return [];
    const advice = code === 'unknown-effect' ? ' Declare one that game code registers with <registerEffect>.' : '';
    return [{ ...diagnostic, message: message + advice }];
  });
}

function keyOf({ file, line, column }: Partial<Place> = {}): string {
  return `${file}:${line}:${column}`;
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  return keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true });
}
