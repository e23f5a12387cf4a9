import type { Place } from '../../base/diagnostics/Diagnostics.js';
import {
  type Attributes,
  type Binding,
  type Decorated,
  dictionary,
  type ElementDefinition,
  NONE,
  type Tagged,
  type Watched,
  type When,
} from '../../markup/definitions.js';
import type { FlatStyle } from './StyleSheet.js';
import { wholeParameter } from './whole-parameter.js';

/** Whose controller `${CALL…}` and `${BIND…}` reach: a screen's, or a popup's own. */
export interface Owner {
  readonly controller: object | undefined;
}

/** One item of a `<repeat>`, under the name that paths know it by. */
export interface Row {
  readonly name: string;
  item: unknown;
  /** -1 for a row of a list that shows no item. */
  index: number;
  readonly outer: Row | undefined;
}

/** Stands for the attribute of a watch that an effect or a handler was made from. */
export const BEHAVIOUR = '<behaviour>';

/** Stands for the attribute of the watch on a `<when>`'s test. */
export const WHEN = '<when>';

/** The value being filled in. */
export interface Site {
  readonly scope: Scope;
  /** Only an element's own attributes have a name here. */
  readonly attribute?: string;
  /** For a block that stands straight in a `<repeat>`, and so has no scope of its own in that row. */
  readonly row?: Row;
  /** Given for a call. What the game supplies as an argument is added here, and leaves a slot in the text. */
  readonly slots?: Binding[];
  place(): Place | undefined;
}

/** A binding that an attribute was made from, with the value that it had then. */
export interface Watch {
  readonly attribute: string;
  readonly binding: Binding;
  /** Whether the binding is all of the attribute, so that a control can write to it. */
  readonly isWhole: boolean;
  /** It is a path with no controller to start from, as in a preview. */
  readonly isVacant: boolean;
  /** The test or the value that it is for, if it is not for an attribute. */
  readonly watched?: Watched;
  last: unknown;
  /** That value as the text of an attribute. */
  text: string;
}

/** A part of a control whose children were given by the control's user. */
export interface FilledDefinition extends ElementDefinition {
  readonly filledBy?: Scope;
}

/**
 * One tag, resolved. An element has one scope or, where a control was flattened with the root of its body, several.
 * Scopes stay alive so that a live change can be resolved exactly as a fresh build would be.
 */
export class Scope {
  /** The `controlDefinition`, if this tag is a control. */
  control: ElementDefinition | undefined = undefined;
  style: FlatStyle | undefined = undefined;
  /** What `#part` styles below are parts of. */
  family: string | undefined = undefined;
  /** With what the control definition and the style add, before parameters and variables. */
  written: Attributes;
  values: Attributes;
  /** `written` and `values` may be shared too, until this is set. */
  ownsValues = false;
  watches: Watch[] | undefined = undefined;
  expressions: readonly Binding[] | undefined = undefined;
  hasWhens = false;
  /** The `<when>`s whose tests hold. */
  held: readonly When[] | undefined = undefined;
  /** What its element shows of the attributes that are in the middle of a transition. */
  gliding: Attributes | undefined = undefined;
  /** The `UiNode`, once that has been made. */
  node: object | undefined = undefined;
  /** An expression has asked whether it is hovered or pressed. */
  readsPointer = false;
  readsHover = false;
  /** Set on the root of a repeated row. */
  ownRow: Row | undefined = undefined;
  row: Row | undefined = undefined;
  /** The control whose body this tag comes from. */
  partOf: Scope | undefined = undefined;
  isInControl = false;
  /** A parameter has been looked for here. Until then, no other value depends on its attributes. */
  isAsked = false;
  /** The attributes that have been found here as parameters. */
  supplied: Set<string> | undefined = undefined;
  /** The tag before code changed any of it. */
  readonly authored: ElementDefinition;

  constructor(
    public definition: FilledDefinition,
    public parent: Scope | undefined,
    public owner: Owner,
  ) {
    this.authored = definition;
    this.written = definition.attributes;
    this.values = definition.attributes;
  }

  /** The definition is shared, until the first live change makes a copy for this element to edit. */
  editableDefinition(): { -readonly [Key in keyof FilledDefinition]: FilledDefinition[Key] } {
    const { authored } = this;
    if (this.definition === authored) this.definition = { ...authored, attributes: dictionary(authored.attributes) };
    return this.definition;
  }

  /** For before it is resolved anew. */
  reset(): void {
    this.watches = this.held = this.style = undefined;
    this.ownsValues = false;
  }

  /** What gives an attribute: this tag, the control definition or the style, each after its `<when>`s that hold. */
  giverOf(attribute: string): Decorated | When | undefined {
    return (
      this.giverIn(this.definition, attribute) ??
      this.giverIn(this.control, attribute) ??
      this.giverIn(this.style, attribute)
    );
  }

  /** The same, with the one style of a chain that has it. */
  originOf(attribute: string): Tagged | undefined {
    const giver = this.giverOf(attribute);
    return giver === this.style
      ? this.style?.chain.find(({ attributes }) => attributes[attribute] !== undefined)
      : giver;
  }

  /** Where an attribute's value was written. A parameter leads to the tag that supplied it. */
  placeOf(attribute: string): Place | undefined {
    const parameter = wholeParameter(this.written[attribute]);
    const supplier = parameter && this.parent?.nearestWith(parameter);
    if (supplier) return supplier.placeOf(parameter);
    return this.originOf(attribute)?.source?.attribute(attribute) ?? this.definition.source;
  }

  /** Where an attribute's value comes from: here or, through whole parameters, further out. */
  sourceOf(attribute: string): { readonly scope: Scope; readonly attribute: string } {
    const parameter = wholeParameter(this.written[attribute]);
    const supplier = parameter && this.parent?.nearestWith(parameter);
    return supplier ? supplier.sourceOf(parameter) : { scope: this, attribute };
  }

  /** The watch behind an attribute that is one binding and nothing else. */
  wholeWatch(name: string): Watch | undefined {
    const { scope, attribute } = this.sourceOf(name);
    return scope.watches?.find((watch) => watch.attribute === attribute && watch.isWhole);
  }

  /** The watch whose text is an attribute's value, with nothing added. */
  soleWatch(name: string): Watch | undefined {
    const { watches = NONE } = this;
    let sole: Watch | undefined;
    for (const watch of watches) {
      if (watch.attribute !== name) continue;
      if (sole || !watch.isWhole || watch.text !== this.values[name]) return undefined;
      sole = watch;
    }
    return sole;
  }

  nearestWith(attribute: string): Scope | undefined {
    let scope: Scope | undefined = this;
    while (scope && scope.values[attribute] === undefined) scope = scope.parent;
    return scope;
  }

  private giverIn(tag: Decorated | undefined, attribute: string): Decorated | When | undefined {
    const { held } = this;
    const when = held && tag?.whens?.findLast((it) => it.attributes[attribute] !== undefined && held.includes(it));
    return when ?? (tag?.attributes[attribute] === undefined ? undefined : tag);
  }
}
