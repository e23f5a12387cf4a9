import type { Declaration, Table } from '../../markup/schema/table.js';
import { BOOLEAN } from '../../markup/schema/value-types.js';

/** A builder's method that comes from the schema. With a `word` it is a shorthand, such as `alignLeft()`. */
export interface Setter {
  readonly method: string;
  readonly attribute: string;
  readonly declaration: Declaration;
  readonly word?: string;
}

function shorthandsOf(attribute: string, declaration: Declaration): Setter[] {
  return (declaration.type.keywords ?? []).map((word) => {
    const method = attribute + word.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
    return { method, attribute, declaration, word };
  });
}

/**
 * Gives a builder a method for each attribute of a table, unless it has its own, and one for each word that the
 * `withShorthands` attributes take. `npm run generate` writes their declarations from the list that this returns.
 */
export function addSetters<Builder extends object>(
  { prototype }: { readonly prototype: Builder },
  table: Table,
  set: (builder: Builder, attribute: string, value: unknown) => Builder,
  withShorthands: readonly string[] = [],
): Setter[] {
  const setters = Object.entries(table)
    .flatMap<Setter>(([attribute, declaration]) => [
      { method: attribute, attribute, declaration },
      ...(withShorthands.includes(attribute) ? shorthandsOf(attribute, declaration) : []),
    ])
    .filter(({ method }) => !(method in prototype));
  for (const { method, attribute, declaration, word } of setters) {
    const implied = declaration.type === BOOLEAN ? true : undefined;
    function setter(this: Builder, value: unknown = implied): Builder {
      return set(this, attribute, word ?? value);
    }
    Object.defineProperty(prototype, method, { value: setter, writable: true, configurable: true });
  }
  return setters;
}
