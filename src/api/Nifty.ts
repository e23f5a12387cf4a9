import type { LoadProgress } from '../assets/Progress.js';
import { NiftyError } from '../base/diagnostics/NiftyError.js';
import type { Point } from '../base/values/geometry.js';
import type { SoundSystem } from '../behaviour/sound/SoundSystem.js';
import type { AppStateManager } from '../behaviour/states/AppStateManager.js';
import type { Table } from '../markup/schema/table.js';
import type { Engine } from '../runtime/Engine.js';
import type { InputMapping } from '../runtime/input/Keyboard.js';
import type { XmlSource } from '../runtime/loading/Loader.js';
import type { ScreenInstance } from '../runtime/stage/ScreenInstance.js';
import type { ScalingMode } from '../runtime/stage/Viewport.js';
import type { UiNode } from '../tree/elements/UiNode.js';
import type { ControlClass } from './Control.js';
import { type EffectType, effectFactory } from './EffectType.js';
import { Element } from './Element.js';
import type { EventClass, NiftyEvent, Subscriber } from './events.js';
import type { ControllerFor, ControllerName, ScreenId } from './generated-types.js';
import { Screen } from './Screen.js';

/** One UI: its screens, popups, styles, sounds and app states. A `NiftyDisplay`, or `mount` in a test, makes it. */
export class Nifty {
  /** @internal */
  constructor(
    /** @internal */
    readonly engine: Engine,
  ) {}

  /**
   * Loads a file, with its includes and assets, in place of the screens loaded before, and enters one of its screens.
   * Rejects with a `NiftyError`, having changed nothing, if there is no screen to show.
   */
  fromXml<Id extends string>(source: XmlSource, startScreen?: ScreenId<Id>): Promise<void> {
    return this.engine.loader.load(source, startScreen ?? 'start');
  }

  /** Loads files beside what is there. Styles that they redefine take effect on live elements, as a theme does. */
  async addXml(...sources: XmlSource[]): Promise<void> {
    await Promise.all(sources.map((source) => this.engine.loader.load(source)));
  }

  /** Resolves when all files that loads, builders and live changes asked for have arrived. */
  whenLoaded(): Promise<void> {
    return this.engine.loader.idle();
  }

  /** Returns a function that removes the listener. */
  onLoadProgress(listener: (progress: LoadProgress) => void): () => void {
    const { assets, diagnostics } = this.engine;
    return assets.progress.listen((progress) =>
      diagnostics.guard('A progress listener', undefined, () => listener(progress)),
    );
  }

  /** Without a name, a controller goes by its class's name, which does not survive a minifier. */
  registerScreenController<Name extends string>(name: ControllerName<Name>, controller: ControllerFor<Name>): void;
  registerScreenController(controller: object): void;
  registerScreenController(first: string | object, second?: object): void {
    const { controllers, navigator, tree } = this.engine;
    controllers.register(typeof first === 'string' ? first : undefined, second ?? (first as object));
    for (const screen of navigator.screens.values()) {
      if (screen.controller) continue;
      navigator.connect(screen);
      if (screen.controller) tree.refresh(screen.root);
    }
  }

  /** Makes a class the behaviour of elements whose `controller` has that name. Register it before loading them. */
  registerControl(name: string, type: ControlClass): void {
    const { parameters, takesTemplates } = type;
    this.engine.controls.classes.set(name, {
      parameters,
      takesTemplates,
      create: (node) => new type(this.elementOf(node)),
    });
  }

  registerEffect<T extends Table>(name: string, type: EffectType<T>): void {
    this.engine.effects.register(name, effectFactory(this, type as EffectType));
  }

  /** For `inputMapping` and `inputMappingPre`. */
  registerInputMapping(name: string, mapping: InputMapping): void {
    this.engine.keyboard.mappings.set(name, mapping);
  }

  /** Plays the current screen's end effects, then enters another, and forgets the history. During a transition the last request wins. */
  gotoScreen<Id extends string>(id: ScreenId<Id>): void {
    this.navigate('go', id);
  }

  /** The same, but adds the current screen to the history. */
  pushScreen<Id extends string>(id: ScreenId<Id>): void {
    this.navigate('push', id);
  }

  /** Goes back, to the element that had the focus there, as cancel does if nothing else takes it. False without a history. */
  popScreen(): boolean {
    return this.engine.navigator.pop();
  }

  /** Undefined until the first screen is entered. */
  getCurrentScreen(): Screen | undefined {
    const { screen } = this.engine.stage;
    return screen && this.screenOf(screen);
  }

  /** Throws, naming the nearest id, if there is no such screen. */
  getScreen<Id extends string>(id: ScreenId<Id>): Screen<Id> {
    const screen = this.engine.navigator.screens.get(id);
    if (!screen) throw new NiftyError(this.engine.navigator.unknown(id));
    return this.screenOf(screen) as Screen<Id>;
  }

  getAllScreensName(): string[] {
    return [...this.engine.navigator.screens.keys()];
  }

  /** The current screen stays up until it is left. */
  removeScreen<Id extends string>(id: ScreenId<Id>): void {
    this.engine.navigator.remove(this.getScreen<string>(id).instance);
  }

  /** Makes an instance of a popup, with a fresh id unless one is given. Throws if there is no such popup. */
  createPopup(name: string, id?: string): Element {
    return this.elementOf(this.engine.popups.create(name, id));
  }

  /** Opens an instance above a screen. It is modal, and takes the focus until it closes. */
  showPopup(screen: Screen | undefined, id: string, focus?: Element | null): void {
    if (!screen) throw new NiftyError(`There is no screen to show the popup "${id}" on.`);
    this.engine.popups.show(screen.instance, id, focus?.node);
  }

  /** Plays its end effects, then takes it down. It can be shown again. Closing twice is harmless. */
  closePopup(id: string, onClosed?: () => void): void {
    this.engine.popups.close(id, onClosed);
  }

  getTopMostPopup(): Element | undefined {
    const { topPopup } = this.engine.stage;
    return topPopup && this.elementOf(topPopup);
  }

  /** Hears events of a class from elements on any screen. Returns a function that ends the subscription. */
  subscribe<E extends NiftyEvent>(id: string | RegExp, type: EventClass<E>, subscriber: Subscriber<E>): () => void {
    return this.engine.events.subscribe(undefined, { topic: id, type, subscriber });
  }

  getLocale(): string {
    return this.engine.loader.locale;
  }

  /** Loads the bundles for a locale such as `de-AT`, and updates every text that came from one. */
  setLocale(locale: string): Promise<void> {
    return this.engine.loader.setLocale(locale);
  }

  /** Sets values for `${PROP.key}`. Live elements follow. */
  setGlobalProperties(properties: Readonly<Record<string, string>>): void {
    for (const [key, value] of Object.entries(properties))
      this.engine.resolver.variables.properties.set(key, String(value));
    this.engine.restyle();
  }

  /** Overrides values for `${THEME.id}`, in any theme; undefined gives one back to the theme. Live elements follow. */
  setThemeValues(values: Readonly<Record<string, string | undefined>>): void {
    const { themeOverrides } = this.engine.resolver.variables;
    for (const [id, value] of Object.entries(values)) {
      if (value === undefined) themeOverrides.delete(id);
      else themeOverrides.set(id, value);
    }
    this.engine.restyle();
  }

  /** Chooses between effects with `alternateEnable` and `alternateDisable`, until the next click on a handler. */
  setAlternateKey(key: string | undefined): void {
    this.engine.animator.alternateKey = key;
  }

  /** Lays screens out at a base resolution and scales them to the display. */
  enableAutoScaling(width: number, height: number, mode: ScalingMode = 'stretch'): void {
    this.engine.viewport.setBase({ width, height, mode });
  }

  disableAutoScaling(): void {
    this.engine.viewport.setBase(undefined);
  }

  /** The size that screens are laid out at. */
  getScreenSize(): { readonly width: number; readonly height: number } {
    const { width, height } = this.engine.viewport;
    return { width, height };
  }

  /** In screen pixels; undefined while no mouse is over the display. */
  getPointerPosition(): Point | undefined {
    const { position } = this.engine.pointer;
    return position && this.engine.viewport.pen.toLayout(position.x, position.y);
  }

  /** Shows a cursor from `registerMouseCursor`, or a CSS cursor such as `pointer`. Undefined is the page's own. */
  setMouseCursor(id: string | undefined): void {
    const { assets, host, resolver } = this.engine;
    const { filename, hotspotX, hotspotY } =
      resolver.library.registered('registerMouseCursor').get(id ?? '')?.attributes ?? {};
    const picture = filename === undefined ? undefined : assets.image(filename.trim()).value;
    host.setCursor(picture ? { picture, hotspotX: Number(hotspotX) || 0, hotspotY: Number(hotspotY) || 0 } : id);
  }

  /** Does what `<registerSound>` does. `whenLoaded` tells when the file has come. */
  registerSound(id: string, filename: string): void {
    this.engine.loader.register('registerSound', id, filename);
  }

  registerMusic(id: string, filename: string): void {
    this.engine.loader.register('registerMusic', id, filename);
  }

  /** Does what `<resourceBundle>` does. Files that are loaded after this call can use it; live elements follow. */
  addResourceBundle(id: string, filename: string): Promise<void> {
    return this.engine.loader.addBundle(id, filename);
  }

  getSoundSystem(): SoundSystem {
    return this.engine.sound;
  }

  getStateManager(): AppStateManager {
    return this.engine.states;
  }

  /** @internal The one `Element` of a node, made when it is first asked for. */
  elementOf(node: UiNode): Element {
    node.handle ??= new Element(this, node);
    return node.handle as Element;
  }

  /** @internal */
  screenOf(instance: ScreenInstance): Screen {
    instance.handle ??= new Screen(this, instance);
    return instance.handle as Screen;
  }

  private navigate(how: 'go' | 'push', id: string): void {
    const { navigator, diagnostics, stage } = this.engine;
    const screen = navigator.screens.get(id);
    if (screen) navigator[how](screen);
    else diagnostics.error(navigator.unknown(id), stage.root?.source);
  }
}
