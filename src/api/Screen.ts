import { NiftyError } from '../base/diagnostics/NiftyError.js';
import type { ScreenInstance } from '../runtime/stage/ScreenInstance.js';
import type { Control } from './Control.js';
import type { Buildable, ControlType, Element } from './Element.js';
import type { EventClass, NiftyEvent, Subscriber } from './events.js';
import type { ControlId, ElementId, Found } from './generated-types.js';
import type { Nifty } from './Nifty.js';

/** A stack of layers with a controller. One screen is on show at a time. With generated types, `Screen<'hud'>` knows its elements. */
export class Screen<Id extends string = string> {
  /** @internal */
  constructor(
    private readonly nifty: Nifty,
    /** @internal */
    readonly instance: ScreenInstance,
  ) {}

  getScreenId(): string {
    return this.instance.id;
  }

  getScreenController(): object | undefined {
    return this.instance.controller;
  }

  /** After `onStartScreen`, until its end effects begin. */
  isRunning(): boolean {
    const { screen, phase } = this.nifty.engine.stage;
    return screen === this.instance && phase === 'running';
  }

  /** The parent of the layers. */
  getRootElement(): Element {
    if (!this.instance.root)
      throw new NiftyError('The screen is still being built. Look for its elements in bind, or later.');
    return this.nifty.elementOf(this.instance.root);
  }

  getLayerElements(): Element[] {
    return this.instance.root.children
      .filter(({ kind, host }) => kind !== 'popup' && !host)
      .map((node) => this.nifty.elementOf(node));
  }

  /** Adds a layer above the others, and below any popups. */
  addLayer(layer: Buildable): Element {
    return this.getRootElement().add(layer);
  }

  /** The first element with an id, open popups included. `#part` matches any id that ends so. */
  findElementById<Key extends string>(id: ElementId<Id, Key>): Found<Id, Key, Element>;
  findElementById(id: string): Element | undefined {
    return this.getRootElement().findElementById(id);
  }

  /** Nifty's older name for `findElementById`. */
  findElementByName<Key extends string>(id: ElementId<Id, Key>): Found<Id, Key, Element>;
  findElementByName(id: string): Element | undefined {
    return this.getRootElement().findElementById(id);
  }

  /** Like `findElementById`, but throws, naming the nearest id, if there is none. */
  getElementById<Key extends string>(id: ElementId<Id, Key>): Element {
    return this.getRootElement().getElementById(id);
  }

  /** The control of an element, if the element exists and its control is of that class. */
  findNiftyControl<C extends Control, Key extends string = string>(
    id: ControlId<Id, Key, C>,
    type: ControlType<C>,
  ): Found<Id, Key, C>;
  findNiftyControl<C extends Control>(id: string, type: ControlType<C>): C | undefined {
    return this.getRootElement().findNiftyControl(id, type);
  }

  /** Fills in its variables anew, which asks every `${CALL…}` again. */
  refresh(): void {
    this.nifty.engine.tree.refresh(this.instance.root);
  }

  getFocusedElement(): Element | undefined {
    const { node } = this.nifty.engine.focus;
    return node?.root === this.instance.root ? this.nifty.elementOf(node) : undefined;
  }

  /**
   * Hears events from this screen's elements. Made in `bind` or earlier, the subscription lasts as long as the screen;
   * made later in a visit, until that visit ends. Returns a function that ends it sooner.
   */
  subscribe<E extends NiftyEvent>(id: string | RegExp, type: EventClass<E>, subscriber: Subscriber<E>): () => void {
    const undo = this.nifty.engine.events.subscribe(this.instance.root, { topic: id, type, subscriber });
    this.instance.undoAfterVisit?.push(undo);
    return undo;
  }
}
