import { LIMITS } from '../../base/diagnostics/limits.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { TreeBox } from '../../library/controls/lists/TreeBox.js';
import type { Attributes, ElementDefinition } from '../../markup/definitions.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import type { Row } from '../../tree/resolve/Scope.js';

/** What is built only while a game runs: a row of a `<repeat>`, or the template of a list's rows. */
export interface Sample {
  readonly node: UiNode;
  /** Where its items come from, and the path that identifies one, as they are written. */
  readonly each?: string;
  readonly key?: string;
}

/** Builds one of each sample inside a tree, samples within samples too. They are left out of the layout. */
export function buildSamples({ controls, lifecycle, tree }: Engine, root: UiNode): Sample[] {
  const samples: Sample[] = [];
  let count = 0;
  const build = (parent: UiNode, definition: ElementDefinition, row?: Row, { each, key }: Attributes = {}): void => {
    const node = tree.buildOne(definition, { owner: parent.scope.owner, parent, row });
    node.parent = parent;
    lifecycle.adopt(node);
    samples.push({ node, each, key });
    node.walk(visit);
  };
  const visit = (node: UiNode): void => {
    if (++count > LIMITS.elements)
      throw new NiftyError(`With one row each, the elements pass the limit of ${LIMITS.elements}.`, node.source);
    for (const { definition, control, values, written } of node.scopes) {
      if (control && values.childRootId) continue;
      for (const child of definition.children) {
        if (child.tag === 'repeat') {
          for (const inner of child.children) build(node, inner, rowIn(node, child.attributes.as), child.attributes);
        } else if (control && controls.parametersOf(node).items) {
          // The items of a tree are not an array.
          build(node, child, rowIn(node), { each: node.control instanceof TreeBox ? undefined : written.items });
        } else if (control) {
          build(node, child);
        }
      }
    }
  };
  root.walk(visit);
  return samples;
}

function rowIn(parent: UiNode, name = 'item'): Row {
  return { name: name.trim(), item: undefined, outer: parent.innerScope.row };
}
