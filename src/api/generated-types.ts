import type { Control } from './Control.js';

/**
 * By screen id, the screen's elements by id: the class of each one's control, or `Element`. `nifty types` fills it in,
 * and ids are then checked. One that is typed as `string` is always let through.
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented.
export interface NiftyScreens {}

/** By controller name, the methods and paths that markup uses. `nifty types` fills it in. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented.
export interface NiftyControllers {}

/** True for `string`, and for a pattern such as `slot${number}`. */
type IsOpen<Name extends string> = Record<never, never> extends Record<Name, true> ? true : false;

/** `Name` if it passes, else the names that would, which is what the compiler's message then lists. */
type Among<Name extends string, Known, Registry> = [keyof Registry] extends [never]
  ? Name
  : IsOpen<Name> extends true
    ? Name
    : Name extends Known
      ? Name
      : Known & string;

export type ScreenId<Id extends string> = Among<Id, keyof NiftyScreens, NiftyScreens>;

/** A screen whose id is not known may be any of them. */
type ElementsOf<Id> = NiftyScreens[(Id extends keyof NiftyScreens ? Id : keyof NiftyScreens) & keyof NiftyScreens];

type IdsOf<Elements> = Elements extends unknown ? keyof Elements : never;

/** The ids of the elements that have, or may have, a control of a class. */
type IdsWith<Elements, C> = Elements extends unknown
  ? {
      [Key in keyof Elements]-?: NonNullable<Elements[Key]> extends C ? Key : C extends Elements[Key] ? Key : never;
    }[keyof Elements]
  : never;

/** The parts of controls are not listed, so any `#part` passes. */
type WithParts<Id, Key extends string, Known> = Key extends `${(IdsOf<ElementsOf<Id>> & string) | ''}#${string}`
  ? Key
  : Among<Key, Known, NiftyScreens>;

export type ElementId<Id, Key extends string> = WithParts<Id, Key, IdsOf<ElementsOf<Id>>>;

export type ControlId<Id, Key extends string, C extends Control> = WithParts<Id, Key, IdsWith<ElementsOf<Id>, C>>;

/** Not undefined for an element that is always on the screen. */
export type Found<Id, Key extends string, T> = Id extends keyof NiftyScreens
  ? IsOpen<Key> extends true
    ? T | undefined
    : NiftyScreens[Id] extends Record<Key, unknown>
      ? T
      : T | undefined
  : T | undefined;

export type ControllerName<Name extends string> = Among<Name, keyof NiftyControllers, NiftyControllers>;

/** The second form lets an object literal have more members than its markup uses. */
export type ControllerFor<Name> = Name extends keyof NiftyControllers
  ? (NiftyControllers[Name] & object) | (NiftyControllers[Name] & Record<string, unknown>)
  : object;

export type ControllersByName = Readonly<Record<string, object>> & {
  readonly [Name in keyof NiftyControllers]?: ControllerFor<Name>;
};
