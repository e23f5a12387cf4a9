import type { Place } from '../base/diagnostics/Diagnostics.js';
import type { SourceText } from '../base/diagnostics/SourceText.js';
import type { StateReader } from '../base/values/ui-state.js';
import type { EffectEvent } from './schema/effect-attributes.js';

export type Dictionary<T> = Record<string, T | undefined>;
export type Attributes = Dictionary<string>;

// Objects made with `Object.create(null)` are slow hash tables in V8; ones that inherit from such an object are not.
const NOTHING_INHERITED: object = Object.create(null);

/** A dictionary in which `constructor` and `__proto__` are names like any other. Later sources win. */
export function dictionary<T>(first?: Dictionary<T>, second?: Dictionary<T>): Dictionary<T> {
  return Object.assign(Object.create(NOTHING_INHERITED), first, second);
}

/** The place of a start tag, which can find the place of each of its attributes. */
export interface Source extends Place {
  /** A file that was packed at build time has none. */
  readonly text?: SourceText;
  attribute(name: string): Place;
}

export interface XmlTag {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly XmlTag[];
  readonly source: Source;
}

/** Anything written as a tag. What builders make has no source. */
export interface Tagged {
  readonly attributes: Attributes;
  readonly source?: Source;
}

/** A function in place of `method()`. It gets what the method would: a position, or the wheel's notches. */
export type Handler = (x: number, y: number) => unknown;

export interface Interaction {
  readonly call: string | Handler;
  readonly place?: Place;
  /** What goes into the slots among its arguments when it is made. */
  readonly slots?: readonly Binding[];
}

/** The `test` of a tag, or the `value` of an `onChange`. */
export interface Watched {
  readonly value: string | StateReader;
  readonly place?: Place;
}

/** A `<when>`: attributes that count while a test holds. */
export interface When extends Tagged {
  readonly test: Watched;
  readonly bindings?: Dictionary<Binding>;
}

export interface EffectDefinition extends Tagged {
  readonly event: EffectEvent;
  /** For `onTrue` and `onChange`. */
  readonly watched?: Watched;
  readonly hover?: Tagged;
  readonly values: readonly Tagged[];
  /** Attributes that came from the enclosing `<effect>`, and so may be meant for a sibling. */
  readonly defaults?: Attributes;
  readonly onStart?: () => void;
  readonly onEnd?: () => void;
  /** With its variables filled in, it is a copy: of this, and with these for the slots in its calls. */
  readonly origin?: EffectDefinition;
  readonly slots?: readonly Binding[];
}

/** A value that is read in every frame and, for a control's value, written back. */
export interface Binding<T = unknown> {
  get(): T;
  set?(value: T): void;
  /** @internal As a handler's argument or a switch, it is not read as text first. */
  readonly keepsType?: boolean;
}

/** What elements and styles have in common. */
export interface Decorated extends Tagged {
  readonly interact?: Dictionary<Interaction>;
  readonly effects: readonly EffectDefinition[];
  readonly bindings?: Dictionary<Binding>;
  /** The weakest first. */
  readonly whens?: readonly When[];
}

/** A builder's `<repeat>`: functions in place of paths. */
export interface RowSource {
  items(): readonly unknown[];
  key?(item: unknown): unknown;
  row(item: () => unknown): ElementDefinition;
}

/** Tags that are no elements, and put their children into their parent. */
export const BLOCK_TAGS = ['repeat', 'if', 'elseIf', 'else'] as const;

export interface ElementDefinition extends Decorated {
  readonly tag: 'screen' | 'layer' | 'popup' | 'panel' | 'text' | 'image' | 'control' | (typeof BLOCK_TAGS)[number];
  readonly children: readonly ElementDefinition[];
  readonly rows?: RowSource;
  readonly test?: Watched;
  /** A panel that is built only while it shows. */
  readonly tooltip?: ElementDefinition;
}

export function isBlock({ tag }: ElementDefinition): boolean {
  return (BLOCK_TAGS as readonly string[]).includes(tag);
}

/** For where one element is wanted, as a row's template is: blocks get a panel to put their children into. */
export function asElements(definitions: readonly ElementDefinition[]): readonly ElementDefinition[] {
  const [first] = definitions;
  if (!first || !isBlock(first)) return definitions;
  const attributes = dictionary({ childLayout: 'vertical' });
  return [{ tag: 'panel', attributes, source: first.source, effects: NONE, children: definitions }];
}

export interface StyleDefinition extends Decorated {
  readonly id: string;
  readonly base?: string;
  readonly basePlace?: Place;
}

export interface ScreenDefinition extends ElementDefinition {
  /** Given by a builder, in place of a registered name. */
  readonly controller?: object;
}

/** A tag that names a file or a value: a sound, a bundle, a cursor and the like. */
export interface Registration extends Tagged {
  readonly tag: string;
}

/** An attribute with a `${= …}` in it. */
export interface ExpressionUse {
  readonly text: string;
  readonly place: Place;
  /** The attributes of the screen that it is in. */
  readonly screen: Attributes | undefined;
}

/** What one file, or one builder, defines. */
export interface MarkupDocument {
  readonly includes?: readonly Registration[];
  readonly registrations?: readonly Registration[];
  readonly styles?: readonly StyleDefinition[];
  readonly controls?: readonly ElementDefinition[];
  readonly popups?: readonly ElementDefinition[];
  readonly screens?: readonly ScreenDefinition[];
  readonly expressions?: readonly ExpressionUse[];
  /** The names of its tags, attributes and controls, which tell what optional code it needs. */
  readonly words?: ReadonlySet<string>;
}

export const NONE: readonly never[] = [];

export function placeOf({ source }: Tagged, attribute: string): Place | undefined {
  return source?.attribute(attribute);
}
