import { NiftyError } from '../base/diagnostics/NiftyError.js';
import type { ScreenDefinition } from '../markup/definitions.js';
import type { Engine } from '../runtime/Engine.js';
import type { UiNode } from '../tree/elements/UiNode.js';
import type { Control } from './Control.js';
import type { Buildable, ControlType, Element } from './Element.js';
import type { EventClass, NiftyEvent, Subscriber } from './events.js';
import type { ControlId, ElementId, Found } from './generated-types.js';
import type { ScreenController } from './ScreenController.js';

/** A stack of layers with a controller. One screen is on show at a time. With generated types, `Screen<'hud'>` knows its elements. */
export class Screen<Id extends string = string> {
  /** @internal */
  root!: UiNode;
  /** @internal */
  controller: ScreenController | undefined;
  /** @internal */
  isBound = false;
  /** @internal */
  undoAfterVisit: (() => void)[] | undefined;

  /** @internal */
  constructor(
    private readonly engine: Engine,
    /** @internal */
    public definition: ScreenDefinition,
  ) {}

  getScreenId(): string {
    return this.definition.attributes.id ?? '';
  }

  getScreenController(): object | undefined {
    return this.controller;
  }

  /** After `onStartScreen`, until its end effects begin. */
  isRunning(): boolean {
    const { current, phase } = this.engine.navigator;
    return current === this && phase === 'running';
  }

  /** The parent of the layers. */
  getRootElement(): Element {
    if (!this.root) throw new NiftyError('The screen is still being built. Look for its elements in bind, or later.');
    return this.engine.elementOf(this.root);
  }

  getLayerElements(): Element[] {
    return this.root.children
      .filter(({ kind, host }) => kind !== 'popup' && !host)
      .map((node) => this.engine.elementOf(node));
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
    this.engine.tree.refresh(this.root);
  }

  getFocusedElement(): Element | undefined {
    const { node } = this.engine.focus;
    return node?.root === this.root ? this.engine.elementOf(node) : undefined;
  }

  /**
   * Hears events from this screen's elements. Made in `bind` or earlier, the subscription lasts as long as the screen;
   * made later in a visit, until that visit ends. Returns a function that ends it sooner.
   */
  subscribe<E extends NiftyEvent>(id: string | RegExp, type: EventClass<E>, subscriber: Subscriber<E>): () => void {
    const undo = this.engine.events.subscribe(this.root, id, type, subscriber);
    this.undoAfterVisit?.push(undo);
    return undo;
  }

  /** @internal */
  startVisit(): void {
    this.undoAfterVisit = [];
  }

  /** @internal */
  endVisit(): void {
    for (const undo of this.undoAfterVisit ?? []) undo();
    this.undoAfterVisit = undefined;
  }
}
