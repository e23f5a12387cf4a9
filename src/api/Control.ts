import type { Action, KeyInput } from '../base/host/keys.js';
import type { Point, Rect } from '../base/values/geometry.js';
import { unmarked } from '../base/values/plain-text.js';
import type { PressPhase } from '../behaviour/input/PointerRouter.js';
import { asElements, dictionary } from '../markup/definitions.js';
import type { PointerButton } from '../markup/schema/handler-names.js';
import { readValues, type Table, type Values } from '../markup/schema/table.js';
import { BOOLEAN } from '../markup/schema/value-types.js';
import { wholeBinding } from '../tree/bindings/LiveBindings.js';
import type { Behaviour } from '../tree/elements/Behaviour.js';
import { asAttributeText, truthOf } from '../tree/resolve/bindings.js';
import type { Buildable, Element } from './Element.js';
import type { NiftyEvent } from './events.js';
import type { Nifty } from './Nifty.js';

/** A press on a control or on anything inside it. The point is in layout pixels, like the elements' boxes. */
export interface ControlPointerEvent extends Point {
  /** `repeat` comes every 100 ms while the button is held. Every `press` ends in one `release` or one `cancel`. */
  readonly phase: PressPhase;
  /** The point without the element's own rotation, scale and offsets, for a control that moves itself. */
  readonly inParent: Point;
  /** The element that was pressed. */
  readonly target: Element;
  readonly button: PointerButton;
  /** 2 for the second press of a double click, and so on. */
  readonly clicks: number;
  readonly isTouch: boolean;
  readonly shift: boolean;
  readonly ctrl: boolean;
}

/** What a screen reader is told of a control. */
export interface Accessible {
  /** An ARIA role. */
  readonly role: string;
  readonly name?: string;
  /** ARIA attributes without their prefix, such as `checked` or `valuenow`. */
  readonly states?: Readonly<Record<string, string | number | boolean | undefined>>;
  /** The value, for a role that has its value as content. */
  readonly text?: string;
  /** Rows or tabs that are on show but are no controls of their own. */
  readonly items?: readonly Accessible[];
  /** On an item: the one that the keys act on. */
  readonly isActive?: boolean;
  /** On an item: what shows it. A screen reader finds it there, and its click is a press on it. */
  readonly element?: Element;
}

/** A control's class, as `registerControl` and `findNiftyControl` take it. */
export interface ControlClass<C extends Control = Control> {
  new (element: Element): C;
  /** The attributes that it reads. Declaring them lets typos be told from parameters. */
  readonly parameters?: Table;
  /** It builds from its children with `templates()`, so they are no mistake. */
  readonly takesTemplates?: boolean;
}

/** The behaviour of one control on one element. Override the hooks that the control needs. */
export class Control implements Behaviour {
  /** Whether a touch that starts on it is its own to drag, rather than the start of scrolling. */
  readonly ownsDrags: boolean = false;
  /** With `ownsDrags`, the one way that it is dragged. A swipe across that scrolls what is around it. */
  dragAxis?(): 'horizontal' | 'vertical';

  constructor(readonly element: Element) {}

  /** Once, when the element and its parts exist. Controls inside it are bound already. */
  onBind?(): void;
  /** It has come onto the current screen, or left it: with its screen, with its popup, or on its own. */
  onStage?(isOnStage: boolean): void;
  /** An attribute was set, restyled or changed by its binding. */
  onAttributeChange?(name: string): void;
  /** The box of the control, or of something inside it, may have changed. */
  onLayout?(): void;
  /** In every frame while its screen is on show. */
  update?(milliseconds: number): void;
  /** A primary press on the control or one of its parts, or confirm while it has the focus. */
  onClick?(): void;
  /** The end of that. */
  onRelease?(): void;
  /** These three return true to keep the input from the controls further out and from the default handling. */
  onPointer?(event: ControlPointerEvent): boolean;
  onKey?(key: KeyInput): boolean;
  onAction?(action: Action, key: KeyInput): boolean;
  onFocus?(hasFocus: boolean): void;
  /** Scrolls by pixels, for the wheel and for touch. Returns false if it cannot move that way. */
  scrollBy?(x: number, y: number, isWheel?: boolean): boolean;
  /** Scrolls so that an area inside it shows. */
  scrollIntoView?(area: Rect): void;
  describe?(): Accessible;
  /** What the player has entered or scrolled to, to be kept across a hot reload. */
  saveState?(): unknown;
  restoreState?(state: unknown): void;
  /** Its element is gone for good. */
  onRemove?(): void;

  protected get nifty(): Nifty {
    return this.element.nifty;
  }

  /** The typed values of some attributes. A bad value is warned of, with its place, and falls back. */
  protected read<T extends Table>(parameters: T): Values<T> {
    const { node, nifty } = this.element;
    let { attributes } = node;
    for (const name in parameters) {
      const truth = parameters[name]?.type === BOOLEAN ? truthOf(wholeBinding(node, name)) : undefined;
      if (truth !== undefined) attributes = dictionary(attributes, { [name]: String(truth) });
    }
    return readValues(parameters, attributes, (message, name) =>
      nifty.engine.diagnostics.warn(message, node.placeOf(name)),
    );
  }

  /** `values` with one of them read anew, so that the others keep what code has set them to. */
  protected reread<T extends Table>(parameters: T, values: Values<T>, name: string): Values<T> {
    return Object.hasOwn(parameters, name) ? { ...values, [name]: this.read(parameters)[name] } : values;
  }

  /** The part with an id such as `#text`, from this control's own body. A game's redefinition may lack it. */
  protected part(id: string): Element | undefined {
    const { node, nifty } = this.element;
    const found = node.find(({ scopes }) =>
      scopes.some(
        ({ definition, partOf }) => definition.attributes.id === id && partOf && node.scopes.includes(partOf),
      ),
    );
    return found && nifty.elementOf(found);
  }

  /** The children that its user gave a control without `childRootId`, to build rows and the like from. */
  protected templates(): Buildable[] {
    const given = this.element.node.scopes.find(
      ({ definition }) => definition.tag === 'control' && definition.children.length > 0,
    );
    return asElements(given?.definition.children ?? []).map((definition) => ({ toDefinition: () => definition }));
  }

  /** Has `onLayout` called before the next frame is drawn, however often this is. */
  protected requestLayout(): void {
    this.element.internals.requestLayout();
  }

  protected publish(event: NiftyEvent): void {
    this.element.nifty.engine.events.publish(this.element.node, event);
  }

  /** Reports a problem at the place of an attribute, or of the control. */
  protected warn(message: string, attribute = 'name'): void {
    this.element.nifty.engine.diagnostics.warn(message, this.element.node.placeOf(attribute));
  }

  /** What an attribute is bound to, as it is rather than as text; undefined if it is not bound. */
  protected bound(attribute: string): { readonly value: unknown } | undefined {
    const watch = wholeBinding(this.element.node, attribute);
    return watch && { value: unmarked(watch.last) };
  }

  /** Hands a value that the player chose to the attribute's binding, if it has one. */
  protected writeBack(attribute: string, value: unknown): void {
    const { node, nifty } = this.element;
    const watch = wholeBinding(node, attribute);
    if (!watch?.binding.set) return;
    // Should the model refuse or alter the value, the next poll sees the difference and puts the control right.
    watch.last = value;
    node.transitions?.jump(attribute, asAttributeText(value));
    nifty.engine.diagnostics.guard('A binding', node.placeOf(attribute), () => watch.binding.set?.(value));
  }

  /** Runs something later on the UI's clock, unless the control has gone. Returns a function that cancels it. */
  protected after(milliseconds: number, run: () => void): () => void {
    return this.element.internals.after(milliseconds, run);
  }
}
