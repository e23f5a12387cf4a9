import { asElements, dictionary, NONE } from '../../markup/definitions.js';
import type { Buildable } from '../Element.js';
import type { Nifty } from '../Nifty.js';
import type { Screen } from '../Screen.js';
import { BehaviourBuilder } from './BehaviourBuilder.js';
import { ContainerBuilder } from './ElementBuilder.js';

/** A `<screen>`. */
export class ScreenBuilder {
  private readonly attributes = dictionary<string>();
  private readonly layers: Buildable[] = [];
  private ownController: object | undefined;

  constructor(id: string, controller?: object | string) {
    this.attributes.id = id;
    if (controller) this.controller(controller);
  }

  /** The controller itself, or the name that it is registered under. */
  controller(controller: object | string): this {
    this.ownController = typeof controller === 'string' ? undefined : controller;
    return this.set('controller', typeof controller === 'string' ? controller : undefined);
  }

  defaultFocusElement(id: string): this {
    return this.set('defaultFocusElement', id);
  }

  inputMapping(name: string): this {
    return this.set('inputMapping', name);
  }

  inputMappingPre(name: string): this {
    return this.set('inputMappingPre', name);
  }

  layoutDirection(direction: 'ltr' | 'rtl' | 'locale'): this {
    return this.set('layoutDirection', direction);
  }

  layer(...layers: Buildable[]): this {
    this.layers.push(...layers);
    return this;
  }

  /** Adds the screen, in place of any with the same id. `gotoScreen` enters it. */
  build(nifty: Nifty): Screen {
    const attributes = dictionary(this.attributes);
    const children = this.layers.map((layer) => layer.toDefinition());
    nifty.engine.loader.define([
      { screens: [{ tag: 'screen', attributes, children, effects: NONE, controller: this.ownController }] },
    ]);
    return nifty.getScreen(attributes.id ?? '');
  }

  private set(name: string, value: string | undefined): this {
    this.attributes[name] = value;
    return this;
  }
}

/** A `<popup>`, for `createPopup` to make instances of. */
export class PopupBuilder extends ContainerBuilder {
  constructor(id: string) {
    super('popup', id);
  }

  registerPopup(nifty: Nifty): void {
    nifty.engine.loader.define([{ popups: [this.toDefinition()] }]);
  }
}

/** A `<controlDefinition>`. Its attributes are the control's defaults, and its one child is the body. */
export class ControlDefinitionBuilder extends ContainerBuilder {
  constructor(name: string) {
    super('control');
    this.set('name', name);
  }

  /** The part whose children are replaced by the control's own. */
  childRootId(id: string): this {
    return this.set('childRootId', id);
  }

  /** `$name`, for use as a value in the body. */
  static controlParameter(name: string): string {
    return `$${name}`;
  }

  registerControlDefinition(nifty: Nifty): void {
    const definition = this.toDefinition();
    nifty.engine.loader.define([{ controls: [{ ...definition, children: asElements(definition.children) }] }]);
  }
}

/** A `<style>`. */
export class StyleBuilder extends BehaviourBuilder {
  private baseId: string | undefined;

  constructor(private styleId = '') {
    super();
  }

  /** The style's own name. */
  override id(id: string): this {
    this.styleId = id;
    return this;
  }

  base(id: string): this {
    this.baseId = id;
    return this;
  }

  /** Adds the style, in place of any with the same id. Live elements follow. */
  build(nifty: Nifty): void {
    nifty.engine.loader.define([{ styles: [{ id: this.styleId, base: this.baseId, ...this.decorated() }] }]);
  }
}
