import { badValue, type ValueType } from './value-types.js';

/** One attribute or parameter: its type, its value when absent, and a line for the reference. */
export interface Declaration<T = unknown> {
  readonly type: ValueType<T>;
  readonly initial: T;
  /** The default as it would be written in XML. */
  readonly written?: string;
  /** @internal The package is built without these. */
  readonly doc: string;
}

export type Table = Readonly<Record<string, Declaration>>;

/** The typed values of a table's attributes. */
export type Values<T extends Table> = { -readonly [Name in keyof T]: T[Name]['initial'] };

/** Declares an attribute. Without a default, its value may be undefined. */
export function attribute<T>(type: ValueType<T>, doc: string): Declaration<T | undefined>;
export function attribute<T>(type: ValueType<T>, doc: string, written: string): Declaration<T>;
export function attribute<T>(type: ValueType<T>, doc: string, written?: string): Declaration<T | undefined> {
  return { type, doc, written, initial: written === undefined ? undefined : type.parse(written) };
}

export function declarationOf(table: Table, name: string): Declaration | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

export type Complain = (message: string, attribute: string) => void;

/** The value of one attribute. Bad text is complained of and falls back; empty text counts as absent. */
export function readValue<T>(
  name: string,
  text: string | undefined,
  { type, initial }: Declaration<T>,
  complain: Complain,
): T {
  if (text === undefined) return initial;
  const value = type.parse(text);
  if (value !== undefined) return value;
  if (text.trim() === '') return initial;
  complain(badValue(name, text, type), name);
  return type.fallback ?? initial;
}

export function readValues<T extends Table>(
  table: T,
  attributes: Readonly<Record<string, string | undefined>>,
  complain: Complain,
): Values<T> {
  const values: Record<string, unknown> = {};
  for (const name in table) values[name] = readValue(name, attributes[name], table[name] as Declaration, complain);
  return values as Values<T>;
}
