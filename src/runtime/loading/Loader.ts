import { Screen } from '../../api/Screen.js';
import { SCREEN_HOOKS } from '../../api/ScreenController.js';
import { isBuiltInFile } from '../../assets/built-in-files.js';
import { notFound, unreadable } from '../../assets/Files.js';
import type { Bundle } from '../../assets/load-bundles.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import {
  dictionary,
  type ElementDefinition,
  type MarkupDocument,
  placeOf,
  type Registration,
  type ScreenDefinition,
} from '../../markup/definitions.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { Library } from '../../tree/resolve/Library.js';
import type { Engine } from '../Engine.js';
import { extras } from '../extras.js';
import { type OnRead, readBuiltInDocuments, readWithIncludes } from './read-includes.js';

/** A file in the roots, or XML text under a name for messages. */
export type XmlSource = string | { readonly xml: string; readonly name?: string };

const STANDARD_FILES = ['nifty-default-styles.xml', 'nifty-default-controls.xml'];

/** Brings files and builders into the library, and builds their screens. A load that fails changes nothing. */
export class Loader {
  locale = 'en';
  hasStandardDefinitions = false;
  /** A load waits for what this returns for each of its files. */
  onRead: OnRead | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly engine: Engine) {}

  /** With a start screen, the screens loaded before are dropped, and that screen is entered. */
  load(source: XmlSource, startScreen?: string): Promise<void> {
    return this.engine.assets.progress.span(() => this.bringIn(source, startScreen));
  }

  private async bringIn(source: XmlSource, startScreen: string | undefined): Promise<void> {
    const { assets, navigator } = this.engine;
    assets.forget('failed');
    const reading = this.read(source);
    // Its failure is reported in turn, below.
    reading.catch(() => {});
    const request = await this.inTurn(async () => {
      const documents = await reading;
      const bundles = await this.readBundles(
        documents.flatMap(({ registrations = [] }) => registrations),
        this.locale,
      );
      if (this.engine.isDestroyed) return undefined;
      const ids = documents.flatMap(({ screens = [] }) => screens.map(({ attributes }) => attributes.id ?? ''));
      if (startScreen !== undefined) this.checkScreen(startScreen, ids, source);
      this.define(documents, bundles, startScreen !== undefined, source);
      return startScreen === undefined ? undefined : ++navigator.requests;
    }).catch((cause: unknown) => {
      this.engine.observer?.refused(cause);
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
    await this.engine.assets.progress.settled();
  }

  setLocale(locale: string): Promise<void> {
    const { resolver, assets } = this.engine;
    return this.inTurn(async () => {
      const bundles = await this.readBundles([...resolver.library.registered('resourceBundle').values()], locale);
      this.locale = locale;
      for (const [id, bundle] of bundles) resolver.library.bundles.set(id, bundle);
      this.engine.restyle();
    }).then(() => assets.progress.settled());
  }

  /** Adds definitions at once. Throws a `NiftyError`, having changed nothing, if a limit is passed. */
  define(
    documents: readonly MarkupDocument[],
    bundles: ReadonlyMap<string, Bundle> = new Map(),
    replacesScreens = false,
    source?: XmlSource,
  ): void {
    const { engine } = this;
    const { resolver, navigator, lifecycle } = engine;
    const previous = resolver.library;
    const hadStandardDefinitions = this.hasStandardDefinitions;
    const library = new Library(previous);
    for (const document of documents) library.add(document);
    for (const [id, bundle] of bundles) library.bundles.set(id, bundle);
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
      roots = lifecycle.build([
        ...screens.map((screen) => [rootDefinition(screen.definition), { owner: screen }] as const),
        ...trials.map((popup) => [popup, { owner: { controller: undefined } }] as const),
      ]);
    } catch (cause) {
      resolver.use(previous);
      this.hasStandardDefinitions = hadStandardDefinitions;
      throw cause;
    }

    engine.observer?.defined(documents, replacesScreens, source);
    if (replacesScreens) for (const screen of [...navigator.screens.values()]) navigator.remove(screen);
    if (restyles) engine.restyle();
    for (const registration of registrations) this.preload(registration);
    for (const trial of roots.slice(screens.length))
      trial.walk(({ effects }) => effects.map((effect) => engine.effects.prepare(effect)));
    for (const [index, screen] of screens.entries()) screen.root = roots[index] as UiNode;
    for (const screen of screens) lifecycle.adopt(screen.root);
    extras.checks?.checkStyles(styles, engine);
    for (const screen of screens) navigator.add(screen);
  }

  /** Fills in the default theme and controls beneath whatever is defined, for builders that use them. */
  addStandardDefinitions(): void {
    const { resolver } = this.engine;
    if (this.hasStandardDefinitions) return;
    this.hasStandardDefinitions = true;
    const documents = STANDARD_FILES.flatMap(readBuiltInDocuments);
    for (const document of documents.reverse()) resolver.library.add(document, 'if new');
    resolver.use(resolver.library);
  }

  /** Gives a screen the controller that it names, if that has been registered. */
  connect(screen: Screen): void {
    const { controller, attributes } = screen.definition;
    screen.controller = controller ?? this.engine.controllers.find(attributes.controller);
    screen.controller?.[SCREEN_HOOKS]?.meet(this.engine.nifty, screen);
  }

  createScreen(definition: ScreenDefinition): Screen {
    const screen = new Screen(this.engine, definition);
    this.connect(screen);
    return screen;
  }

  async read(source: XmlSource): Promise<MarkupDocument[]> {
    const { assets, diagnostics } = this.engine;
    const name = nameOf(source);
    const root =
      typeof source === 'string'
        ? await assets.progress.track(assets.files.readMarkup(source, diagnostics))
        : (await import('../../markup/xml/read-xml.js')).readXmlString(name, source.xml, diagnostics);
    if (!root) throw new NiftyError(notFound('file', name), { file: name, line: 1, column: 1 });
    return readWithIncludes(root, assets.files, assets.progress, diagnostics, this.onRead);
  }

  async readBundles(registrations: readonly Registration[], locale: string): Promise<Map<string, Bundle>> {
    const { assets, diagnostics } = this.engine;
    const wanted = registrations.filter(({ tag }) => tag === 'resourceBundle');
    const [first] = wanted;
    if (!first) return new Map();
    const reader = await import('../../assets/load-bundles.js').catch((cause) => {
      diagnostics.refused(unreadable(first.attributes.filename ?? '', cause, placeOf(first, 'filename')));
    });
    return new Map(await reader?.loadBundles(wanted, locale, assets, diagnostics));
  }

  preload(registration: Registration): void {
    const { assets, diagnostics } = this.engine;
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

export function nameOf(source: XmlSource): string {
  return typeof source === 'string' ? source : (source.name ?? 'inline.xml');
}

/** Every layer fills the screen. */
export function rootDefinition(screen: ScreenDefinition): ScreenDefinition {
  return { ...screen, attributes: dictionary(screen.attributes, { childLayout: 'overlay' }) };
}
