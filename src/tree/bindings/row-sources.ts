import type { Diagnostics, Place } from '../../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../../base/diagnostics/limits.js';
import { followPath } from '../../base/values/members.js';
import { type ElementDefinition, NONE, placeOf } from '../../markup/definitions.js';
import type { Expressions } from '../expressions/Expressions.js';
import { parsePath } from '../expressions/paths.js';
import type { Row, Site } from '../resolve/Scope.js';

/** What a block is to show. A condition is a repeat over the one branch that holds, or over none. */
export interface RowSource {
  /** What expressions call an item. The branch of a condition has no name, and is no row to them. */
  readonly name: string | undefined;
  readonly place: Place | undefined;
  items(): readonly unknown[];
  keyOf(item: unknown): unknown;
  contentOf(row: Row): readonly ElementDefinition[];
}

type Around = Pick<Site, 'scope' | 'row'>;

/** The source for the tag at an index among its siblings, if that tag starts a block. */
export function sourceAt(
  siblings: readonly ElementDefinition[],
  index: number,
  around: Around,
  expressions: Expressions,
): RowSource | undefined {
  const definition = siblings[index];
  if (definition?.tag === 'repeat') return repeatSource(definition, around, expressions);
  return definition?.tag === 'if' ? conditionSource(branchesAt(siblings, index), around, expressions) : undefined;
}

/** An `<if>` with the `<elseIf>`s and the `<else>` that follow it. */
export function branchesAt(siblings: readonly ElementDefinition[], index: number): ElementDefinition[] {
  let end = index + 1;
  while (siblings[end]?.tag.startsWith('else')) end++;
  return siblings.slice(index, end);
}

function conditionSource(branches: readonly ElementDefinition[], around: Around, expressions: Expressions): RowSource {
  const choices = branches.map((branch) => ({
    items: [branch],
    test: branch.test ? expressions.bindWhole('test', branch.test, around) : { get: () => true },
  }));
  const holds = ({ test }: (typeof choices)[number]): unknown => test?.get();
  return {
    name: undefined,
    place: branches[0]?.source,
    // A tool cannot know which holds, and looks at each by itself.
    items: () => (expressions.standIn ? NONE : (choices.find(holds)?.items ?? NONE)),
    keyOf: (branch) => branch,
    contentOf: ({ item }) => (item as ElementDefinition).children,
  };
}

function repeatSource(definition: ElementDefinition, around: Around, expressions: Expressions): RowSource {
  const { attributes, children, rows } = definition;
  const { diagnostics } = expressions;
  const place = placeOf(definition, 'each');
  const each = rows
    ? { get: rows.items }
    : expressions.bindWhole('each', { value: attributes.each ?? '', place }, around);
  const keyPath = attributes.key ? parsePath(attributes.key) : NONE;
  if (!keyPath) diagnostics.warn('"key" must be a path within an item, such as id.', placeOf(definition, 'key'));
  return {
    name: attributes.as?.trim() ?? 'item',
    place,
    items: () => asRows(each?.get() ?? NONE, place, diagnostics),
    keyOf: rows?.key ?? ((item) => followPath(item, keyPath ?? NONE)),
    contentOf: (row) => (rows ? [rows.row(() => row.item)] : children),
  };
}

function asRows(items: unknown, place: Place | undefined, diagnostics: Diagnostics): readonly unknown[] {
  if (!Array.isArray(items)) {
    diagnostics.warn('"each" does not lead to an array.', place);
    return NONE;
  }
  if (items.length <= LIMITS.rows) return items;
  diagnostics.error(
    `This repeat passes the limit of ${LIMITS.rows} rows; the rest are left out. Use a listBox.`,
    place,
  );
  return items.slice(0, LIMITS.rows);
}
