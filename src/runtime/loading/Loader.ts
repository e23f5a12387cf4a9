import type { Assets } from '../../assets/Assets.js';
import { isBuiltInFile } from '../../assets/built-in-files.js';
import { notFound } from '../../assets/Files.js';
import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import {
  dictionary,
  type ElementDefinition,
  type MarkupDocument,
  placeOf,
  type Registration,
  type ScreenDefinition,
} from '../../markup/definitions.js';
import type { ElementTree } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { Library } from '../../tree/resolve/Library.js';
import type { Resolver } from '../../tree/resolve/Resolver.js';
import { checkStyles } from '../checks/check-styles.js';
import type { ControlHost } from '../controls/ControlHost.js';
import type { Controllers } from '../controls/Controllers.js';
import type { EffectCatalog } from '../effects/EffectCatalog.js';
import type { Lifecycle } from '../elements/Lifecycle.js';
import type { Features } from '../features/Features.js';
import type { Navigator } from '../stage/Navigator.js';
import { ScreenInstance } from '../stage/ScreenInstance.js';
import { loadExpressions } from './load-expressions.js';
import { readWithIncludes } from './read-includes.js';

/** A file in the roots, or XML text under a name for messages. */
export type XmlSource = string | { readonly xml: string; readonly name?: string };

/** Hears what hot reload has to remember, so that a game without it remembers nothing. */
export interface LoadObserver {
  /** What a builder defines has no source. */
  defined(documents: readonly MarkupDocument[], replacesScreens: boolean, source: XmlSource | undefined): void;
  /** A load was rejected. */
  refused(cause: unknown): void;
}

/** Puts into a library what the features have read for a load. */
type LibraryEdit = (library: Library) => void;

interface Parts {
  readonly assets: Assets;
  readonly features: Features;
  readonly resolver: Resolver;
  readonly tree: ElementTree;
  readonly lifecycle: Lifecycle;
  readonly navigator: Navigator;
  readonly controls: ControlHost;
  readonly controllers: Controllers;
  readonly effects: EffectCatalog;
  readonly diagnostics: Diagnostics;
  restyle(): void;
}

/** Brings files and builders into the library, and builds their screens. A load that fails changes nothing. */
export class Loader {
  locale = 'en';
  observer: LoadObserver | undefined;
  /** Loads that are under way come to nothing. */
  isStopped = false;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly parts: Parts) {}

  /** With a start screen, the screens loaded before are dropped, and that screen is entered. */
  load(source: XmlSource, startScreen?: string): Promise<void> {
    return this.parts.assets.progress.span(() => this.bringIn(source, startScreen));
  }

  private async bringIn(source: XmlSource, startScreen: string | undefined): Promise<void> {
    const { assets, navigator } = this.parts;
    assets.forget('failed');
    const reading = this.read(source);
    // Its failure is reported in turn, below.
    reading.catch(() => {});
    const request = await this.inTurn(async () => {
      const documents = await reading;
      const edit = await this.readTags(documents.flatMap(({ registrations = [] }) => registrations));
      if (this.isStopped) return undefined;
      const ids = documents.flatMap(({ screens = [] }) => screens.map(({ attributes }) => attributes.id ?? ''));
      if (startScreen !== undefined) this.checkScreen(startScreen, ids, source);
      this.define(documents, edit, startScreen !== undefined, source);
      return startScreen === undefined ? undefined : ++navigator.requests;
    }).catch((cause: unknown) => {
      this.observer?.refused(cause);
      throw cause;
    });
    await assets.progress.settled();
    const start = request === navigator.requests && navigator.screens.get(startScreen as string);
    if (start) navigator.go(start);
  }

  /** Throws unless a screen is among those that a file gave. */
  checkScreen(id: string, ids: readonly string[], source: XmlSource | undefined): void {
    if (ids.includes(id)) return;
    const place = source === undefined ? undefined : { file: nameOf(source), line: 1, column: 1 };
    throw new NiftyError(`Unknown screen "${id}". The screens are: ${ids.join(', ') || 'none'}.`, place);
  }

  /** Resolves when every load that has been asked for is over. */
  async idle(): Promise<void> {
    await this.queue;
    await this.parts.assets.progress.settled();
  }

  setLocale(locale: string): Promise<void> {
    const { resolver, assets } = this.parts;
    return this.inTurn(async () => {
      const edit = await this.readTags([...resolver.library.registered('resourceBundle').values()], locale);
      this.locale = locale;
      edit(resolver.library);
      this.parts.restyle();
    }).then(() => assets.progress.settled());
  }

  register(tag: string, id: string, filename: string): void {
    const registration = { tag, attributes: dictionary({ id, filename }) };
    const added = { registrations: [registration] };
    this.parts.resolver.library.add(added);
    this.observer?.defined([added], false, undefined);
    this.preload(registration);
  }

  addBundle(id: string, filename: string): Promise<void> {
    const registrations = [{ tag: 'resourceBundle', attributes: dictionary({ id, filename }) }];
    return this.inTurn(async () => this.define([{ registrations }], await this.readTags(registrations)));
  }

  /** Adds definitions at once. Throws a `NiftyError`, having changed nothing, if a limit is passed. */
  define(documents: readonly MarkupDocument[], edit?: LibraryEdit, replacesScreens = false, source?: XmlSource): void {
    const { effects, lifecycle, navigator, resolver, restyle, tree } = this.parts;
    const previous = resolver.library;

    const library = new Library(previous);
    for (const document of documents) library.add(document);
    edit?.(library);
    const definitions = new Map(
      documents.flatMap(({ screens = [] }) => screens).map((screen) => [screen.attributes.id, screen]),
    );
    const screens = [...definitions.values()].map((definition) => this.createScreen(definition));
    const trials = trialPopups(documents);
    const styles = documents.flatMap((document) => document.styles ?? []);
    const registrations = documents.flatMap((document) => document.registrations ?? []);
    const restyles = styles.length + registrations.length > 0;
    let roots: UiNode[];
    resolver.use(library, !restyles);
    try {
      roots = tree.build([
        ...screens.map((screen) => [rootDefinition(screen.definition), { owner: screen }] as const),
        ...trials.map((popup) => [popup, { owner: { controller: undefined } }] as const),
      ]);
    } catch (cause) {
      resolver.use(previous);

      throw cause;
    }

    this.observer?.defined(documents, replacesScreens, source);
    if (replacesScreens) for (const screen of [...navigator.screens.values()]) navigator.remove(screen);
    if (restyles) restyle();
    for (const registration of registrations) this.preload(registration);
    for (const trial of roots.slice(screens.length)) effects.prepareAll(trial);
    for (const [index, screen] of screens.entries()) screen.root = roots[index] as UiNode;
    for (const screen of screens) lifecycle.adopt(screen.root);
    checkStyles(styles, this.parts);
    for (const screen of screens) navigator.add(screen);
  }

  createScreen(definition: ScreenDefinition): ScreenInstance {
    const screen = new ScreenInstance(definition);
    this.parts.navigator.connect(screen);
    return screen;
  }

  async read(source: XmlSource): Promise<MarkupDocument[]> {
    const { assets, diagnostics } = this.parts;
    const name = nameOf(source);
    const root =
      typeof source === 'string'
        ? await assets.progress.track(assets.files.readMarkup(source, diagnostics))
        : (await import('../../markup/xml/read-xml.js')).readXmlString(name, source.xml, diagnostics);
    if (!root) throw new NiftyError(notFound('file', name), { file: name, line: 1, column: 1 });
    const documents = await readWithIncludes(root, assets.files, assets.progress, diagnostics);
    // What is built later, such as a branch or a popup, must not show while its code is on its way.
    const needs = documents
      .filter((document) => !isBuiltIn(document))
      .map(({ words }) => this.parts.features.loadFor(words));
    await Promise.all([loadExpressions(documents, this.parts), ...needs]);
    return documents;
  }

  /** Has the features read the tags that are theirs, such as `<resourceBundle>`. */
  async readTags(registrations: readonly Registration[], locale = this.locale): Promise<LibraryEdit> {
    const { assets, diagnostics, features } = this.parts;
    const reads = features.namesOf('tags').map(async (name) => {
      const tags = registrations.filter(({ tag }) => tag === name);
      const read = tags[0] && (await features.load('tags', name, tags[0].source));
      return read?.(tags, { locale, assets, diagnostics });
    });
    const edits = await Promise.all(reads);
    return (library) => {
      for (const edit of edits) edit?.(library);
    };
  }

  preload(registration: Registration): void {
    const { assets, diagnostics } = this.parts;
    const { tag, attributes } = registration;
    const file = attributes.filename?.trim() ?? '';
    const isAudio = tag === 'registerSound' || tag === 'registerMusic';
    const asset = isAudio ? assets.sound(file) : tag === 'registerMouseCursor' ? assets.image(file) : undefined;
    asset?.whenSettled(() => asset.problem && diagnostics.warn(asset.problem, placeOf(registration, 'filename')));
  }

  /** Loads apply in the order in which they were asked for, however their files arrive. */
  inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.queue.then(task);
    this.queue = result.catch(() => {});
    return result;
  }
}

/**
 * A popup is built once and thrown away, so that its mistakes show, and its assets load, early. The built-in ones are
 * left out: a game that never opens them need not have their styles.
 */
export function trialPopups(documents: readonly MarkupDocument[]): ElementDefinition[] {
  return documents.flatMap(({ popups = [] }) => popups).filter(({ source }) => !isBuiltInFile(source?.file ?? ''));
}

function isBuiltIn({ controls, styles }: MarkupDocument): boolean {
  return isBuiltInFile((controls?.[0] ?? styles?.[0])?.source?.file ?? '');
}

export function nameOf(source: XmlSource): string {
  return typeof source === 'string' ? source : (source.name ?? 'inline.xml');
}

/** Every layer fills the screen. */
export function rootDefinition(screen: ScreenDefinition): ScreenDefinition {
  return { ...screen, attributes: dictionary(screen.attributes, { childLayout: 'overlay' }) };
}
