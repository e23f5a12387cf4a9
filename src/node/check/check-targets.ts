import type { Place } from '../../base/diagnostics/Diagnostics.js';
import { suggest } from '../../base/diagnostics/suggest.js';
import { placeOf } from '../../markup/definitions.js';
import type { Table } from '../../markup/schema/table.js';
import { TAGS } from '../../markup/schema/tags.js';
import { ELEMENT_ID } from '../../markup/schema/value-types.js';
import type { Engine } from '../../runtime/Engine.js';
import { findTarget } from '../../runtime/effects/EffectCatalog.js';
import type { Tree } from '../workspace/inspect.js';
import { isUnknown, UNKNOWN } from '../workspace/stand-ins.js';

function idAttributes(table: Table | undefined): string[] {
  return Object.entries(table ?? {}).flatMap(([name, { type }]) => (type === ELEMENT_ID ? [name] : []));
}

const FOCUS_ATTRIBUTES = idAttributes({ ...TAGS.screen?.attributes, ...TAGS.panel?.attributes });

/** Warns of focus and effect targets that are neither in a tree nor in one that may be on show with it. */
export function checkTargets(tree: Tree, beside: readonly Tree[], { diagnostics, effects }: Engine): void {
  const trees = [tree, ...beside];
  const tops = trees.flatMap(({ root, samples }) => [root, ...samples.map(({ node }) => node)]);
  const ids = trees.flatMap(({ nodes }) => nodes.flatMap(({ id, kind }) => (id && kind !== 'screen' ? [id] : [])));
  const openPrefixes = ids.filter(isUnknown).map((id) => id.slice(0, id.indexOf(UNKNOWN)));
  const check = (name: string, id: string, place: Place | undefined): void => {
    if (tops.some((top) => top.findById(id)) || openPrefixes.some((prefix) => id.startsWith(prefix))) return;
    diagnostics.warn(`${name}="${id}" names no element.${suggest(id, ids)}`, place);
  };
  for (const node of tree.nodes) {
    for (const name of FOCUS_ATTRIBUTES) {
      const id = node.attribute(name)?.trim();
      if (id) check(name, id, node.placeOf(name));
    }
    for (const effect of node.effects) {
      for (const name of idAttributes(effects.find(effect.attributes.name?.trim() ?? '')?.parameters)) {
        const id = effect.attributes[name]?.trim();
        if (id && !findTarget(node, id)) check(name, id, placeOf(effect, name));
      }
    }
  }
}
