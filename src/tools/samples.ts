import { LIMITS } from '../diagnostics/limits.js';
import { NiftyError } from '../diagnostics/NiftyError.js';
import type { UiNode } from '../elements/UiNode.js';
import type { ElementDefinition } from '../markup/definitions.js';
import type { Row } from '../resolve/Scope.js';
import type { Engine } from '../runtime/Engine.js';

/** What is built only while a game runs: a row of a `<repeat>`, or the template of a list's rows. */
export interface Sample {
  readonly node: UiNode;
  readonly repeat?: ElementDefinition;
}

/** Builds one of each sample inside a tree, samples within samples too. They are left out of the layout. */
export function buildSamples({ lifecycle }: Engine, root: UiNode): Sample[] {
  const samples: Sample[] = [];
  let count = 0;
  const build = (parent: UiNode, definition: ElementDefinition, repeat?: ElementDefinition, row?: Row): void => {
    const [node] = lifecycle.build([[definition, { owner: parent.scope.owner, parent, row }]]) as [UiNode];
    node.parent = parent;
    lifecycle.adopt(node);
    samples.push({ node, repeat });
    node.walk(visit);
  };
  const visit = (node: UiNode): void => {
    if (++count > LIMITS.elements)
      throw new NiftyError(`With one row each, the elements pass the limit of ${LIMITS.elements}.`, node.source);
    for (const { definition, control, values } of node.scopes) {
      if (control && values.childRootId) continue;
      for (const child of definition.children) {
        if (child.tag === 'repeat') {
          const row = { name: child.attributes.as?.trim() ?? 'item', item: undefined, outer: node.innerScope.row };
          for (const inner of child.children) build(node, inner, child, row);
        } else if (control) {
          build(node, child);
        }
      }
    }
  };
  root.walk(visit);
  return samples;
}
