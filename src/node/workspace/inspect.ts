import { Assets } from '../../assets/Assets.js';
import { Files } from '../../assets/Files.js';
import { Progress } from '../../assets/Progress.js';
import { type Diagnostic, Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import type { Host } from '../../base/host/Host.js';
import { createNifty } from '../../library/create-nifty.js';
import type { MarkupDocument } from '../../markup/definitions.js';
import type { Engine } from '../../runtime/Engine.js';
import { readWithIncludes } from '../../runtime/loading/read-includes.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { type Aliases, aliasedImages, loadAliasedSheets } from '../testing/aliased-images.js';
import { nodeHost } from '../testing/node-host.js';
import { RecordingSurface } from '../testing/RecordingSurface.js';
import { tagsOf } from './definitions.js';
import { type Sample, Sampler } from './samples.js';
import { standInForControllers, standInForEffects, standInForVariables, type VariableUses } from './stand-ins.js';
import type { Workspace } from './Workspace.js';

/** A screen, a popup or a trial, built. */
export interface Tree {
  readonly root: UiNode;
  readonly samples: readonly Sample[];
  readonly rows: Sampler['rows'];
  /** The elements of the root and of the samples. */
  readonly nodes: readonly UiNode[];
}

/** One file, loaded by a real engine with stand-ins for the game. No screen is entered. */
export interface Inspection {
  readonly engine: Engine;
  /** The file and what it includes, less the built-in files. */
  readonly documents: readonly MarkupDocument[];
  readonly screens: readonly Tree[];
  readonly popups: readonly Tree[];
  readonly uses: VariableUses;
  /** All that the engine has reported so far. */
  readonly diagnostics: Diagnostic[];
  /** None of the files has a screen, so a file that includes them is not among them. */
  readonly isFragment: boolean;
}

export interface InspectOptions {
  readonly locale?: string;
  readonly aliases?: Aliases;
  /** Where the aliases' files are looked up after the roots. Other names are not. */
  readonly aliasRoots?: readonly string[];
}

export function treeOf(engine: Engine, root: UiNode): Tree {
  const { samples, rows } = new Sampler(engine, root);
  const nodes: UiNode[] = [];
  for (const top of [root, ...samples.map(({ node }) => node)]) top.walk((node) => nodes.push(node));
  return { root, samples, rows, nodes };
}

/**
 * Visits each file in an engine of its own, so that files may reuse ids, with the other files' definitions beneath it,
 * so that they may rely on each other. Resolves with the reasons why files were refused.
 */
export async function inspect(
  workspace: Workspace,
  { locale, aliases = {}, aliasRoots = [] }: InspectOptions,
  visit: (inspection: Inspection) => unknown,
): Promise<Diagnostic[]> {
  const aliased = new Assets(nodeHost([...workspace.roots, ...aliasRoots], false, { sounds: [] }));
  const host = { ...nodeHost(workspace.roots, false, { sounds: [] }), ...aliasedImages(aliases, aliased) };
  // A file that cannot be read is reported when its turn comes.
  const read = await Promise.all(workspace.names.map((name) => readQuietly(name, host).catch(() => [])));
  const all = read.flat();
  const isFragment = !all.some(({ screens }) => screens?.length);
  const refusals: Diagnostic[] = [];
  for (const [index, name] of workspace.names.entries()) {
    const diagnostics: Diagnostic[] = [];
    const { engine } = createNifty(host, new RecordingSurface(), { locale }, (found) => diagnostics.push(found));
    try {
      await loadAliasedSheets(aliases, aliased, engine.diagnostics);
      const uses = standInForVariables(engine);
      standInForControllers(engine);
      standInForEffects(engine, all);
      for (const document of all.toReversed()) engine.resolver.library.add(document, 'if new');
      if (!read[index]?.some(({ screens }) => screens?.length)) engine.resolver.addStandardDefinitions();
      await engine.loader.setLocale(engine.loader.locale);
      await engine.loader.load(name);
      const documents = (read[index] ?? []).filter((document) => !isBuiltIn(document, workspace));
      const screens = [...engine.navigator.screens.values()].map(({ root }) => treeOf(engine, root));
      const popups = documents
        .flatMap((document) => document.popups ?? [])
        .map(({ attributes: { id = '' } }) => treeOf(engine, engine.popups.create(id, id)));
      await visit({ engine, documents, screens, popups, uses, diagnostics, isFragment });
    } catch (cause) {
      if (!(cause instanceof NiftyError)) throw cause;
      refusals.push(cause.diagnostic);
    } finally {
      engine.destroy();
    }
  }
  return refusals;
}

function isBuiltIn(document: MarkupDocument, workspace: Workspace): boolean {
  const [tag] = [...tagsOf([document]), ...(document.registrations ?? [])];
  return !workspace.pathOf(tag?.source?.file ?? '');
}

async function readQuietly(name: string, host: Host): Promise<MarkupDocument[]> {
  const files = new Files(host.roots);
  const diagnostics = new Diagnostics(() => {});
  const root = await files.readMarkup(name, diagnostics);
  return root ? readWithIncludes(root, files, new Progress(), diagnostics) : [];
}
