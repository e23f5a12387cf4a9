import type { StateReader } from '../../base/values/ui-state.js';
import { type Attributes, type Binding, type Dictionary, dictionary } from '../../markup/definitions.js';
import type { ELEMENT_ATTRIBUTES } from '../../markup/schema/tag-attributes.js';

/** A fixed value, a function that is read in every frame, or a `get` and `set` pair for a control's value. */
export type Value<T> = T | (() => T) | Binding<T>;

/** A function that is read in every frame, or `${= …}` as in XML. */
export type Condition = StateReader | string;

/** Pixels, or a size as XML writes it: `50%`, `*`, `sum`. */
export type SizeValue = number | string;

/** The words that an attribute takes, or a parameter or variable that gives one. */
export type Keyword<Name extends keyof typeof ELEMENT_ATTRIBUTES> =
  NonNullable<(typeof ELEMENT_ATTRIBUTES)[Name]['initial']> | `$${string}`;

/**
 * The attributes of one tag. Strings are markup, as in XML: they may hold `${…}`, `$parameter` and colour codes.
 * Pass anything that a player typed through `plainText`, or as a function.
 */
export abstract class TagBuilder {
  private readonly attributes: Attributes = dictionary();
  private bindings: Dictionary<Binding> | undefined;

  /** Sets any attribute or control parameter. */
  set<T>(name: string, value: Value<T>): this {
    const binding = typeof value === 'function' ? { get: value as () => T } : isBinding(value) ? value : undefined;
    if (binding || this.bindings) this.bindings = dictionary(this.bindings, { [name]: binding });
    if (value === undefined) delete this.attributes[name];
    else this.attributes[name] = binding ? '' : String(value);
    return this;
  }

  /** A copy, so that the builder can be changed and used again. */
  protected tag(): { attributes: Attributes; bindings: Dictionary<Binding> | undefined } {
    return { attributes: dictionary(this.attributes), bindings: this.bindings };
  }
}

function isBinding(value: unknown): value is Binding {
  return typeof value === 'object' && value !== null && typeof (value as Binding).get === 'function';
}

export function setAttribute<Builder extends TagBuilder>(builder: Builder, name: string, value: unknown): Builder {
  return builder.set(name, value);
}
