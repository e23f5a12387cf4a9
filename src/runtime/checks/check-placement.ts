import { POSITION_ATTRIBUTES } from '../../markup/schema/element-attributes.js';
import { describe } from '../../tree/elements/describe.js';
import { DEFAULT_PROPERTIES } from '../../tree/elements/read-properties.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { CheckContext } from './CheckContext.js';
import { isParameter } from './is-parameter.js';
import { suppliesParameter } from './mentions-parameter.js';

const INSETS = ['left', 'top', 'right', 'bottom'];

/** What an attribute of a child needs, if it lacks that. */
function lackOf(name: string, child: UiNode, layout: string | undefined): string | undefined {
  if (/^(gridColumn|gridRow|justifySelf)$/.test(name))
    return layout === 'grid' ? undefined : 'a parent with childLayout="grid"';
  if (layout !== 'flex' && layout !== 'grid') return 'a parent with childLayout="flex" or "grid"';
  return INSETS.includes(name) && !child.attributes.position ? 'position="absolute"' : undefined;
}

/** Warns of what a child's own tag says of its place, where its parent's layout does not read that. */
export function checkPlacement(parent: UiNode, { controls, resolver, diagnostics }: CheckContext): void {
  // A layout that is bound, or unknown to a tool, may yet be another.
  if (parent.scopes.some(({ written }) => written.childLayout?.includes('$'))) return;
  const { control, definition, values } = parent.scope;
  const layout = definition.attributes.childLayout?.trim();
  if (control && values.childRootId && !parent.innerScope.definition.filledBy && /^(flex|grid)$/.test(layout ?? ''))
    diagnostics.warn(
      `childLayout="${layout}" arranges the parts of ${describe(parent)}, not its children. Put those in a panel with it.`,
      parent.placeOf('childLayout'),
    );
  for (const child of parent.children) {
    if (child.properties.css === DEFAULT_PROPERTIES.css) continue;
    for (const name of [...Object.keys(POSITION_ATTRIBUTES), 'gridColumn', 'gridRow', 'justifySelf']) {
      const lack = child.scope.definition.attributes[name] && lackOf(name, child, parent.properties.childLayout);
      if (lack && !isParameter(child, name, controls) && !suppliesParameter(child.scope, name, resolver.library))
        diagnostics.warn(`"${name}" does nothing on ${describe(child)}: it needs ${lack}.`, child.placeOf(name));
    }
  }
}
