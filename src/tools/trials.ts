import type { UiNode } from '../elements/UiNode.js';
import {
  type Attributes,
  dictionary,
  type ElementDefinition,
  type MarkupDocument,
  NONE,
  type StyleDefinition,
  type Tagged,
} from '../markup/definitions.js';
import type { Row } from '../resolve/Scope.js';
import type { Engine } from '../runtime/Engine.js';
import { parametersOf, tagsWithin } from './definitions.js';
import { UNKNOWN } from './stand-ins.js';

/** Builds each style and control definition once, so that unused ones show their mistakes too. */
export function buildTrials(engine: Engine, documents: readonly MarkupDocument[]): UiNode[] {
  const { library } = engine.resolver;
  const styles = documents.flatMap(({ styles = [] }) => styles.flatMap(({ id }) => library.styles.get(id) ?? []));
  const controls = documents.flatMap(({ controls = [] }) =>
    controls.flatMap(({ attributes }) => library.controls.get(attributes.name ?? '') ?? []),
  );
  const trials = [
    ...styles.map((style) => surround(wearerOf(style), parametersOf([style]))),
    ...controls.map((control) =>
      surround(element('control', { name: control.attributes.name }, control), parametersOf(tagsWithin(control))),
    ),
  ];
  return trials.map((trial) => {
    const [root] = engine.lifecycle.build([[trial, { owner: { controller: undefined } }]]) as [UiNode];
    engine.lifecycle.adopt(root);
    return root;
  });
}

/** What is built only while a game runs: a row of a `<repeat>`, or the template of a list's rows. */
export interface Sample {
  readonly node: UiNode;
  readonly repeat?: ElementDefinition;
}

/** Builds one of each sample inside a tree, samples within samples too. They are left out of the layout. */
export function buildSamples(engine: Engine, root: UiNode): Sample[] {
  const samples: Sample[] = [];
  const build = (parent: UiNode, definition: ElementDefinition, repeat?: ElementDefinition, row?: Row): void => {
    const [node] = engine.lifecycle.build([[definition, { owner: parent.scope.owner, parent, row }]]) as [UiNode];
    node.parent = parent;
    engine.lifecycle.adopt(node);
    samples.push({ node, repeat }, ...buildSamples(engine, node));
  };
  root.walk((node) => {
    for (const { definition, values } of node.scopes) {
      const isControl = definition.tag === 'control';
      if (isControl && values.childRootId) continue;
      for (const child of definition.children) {
        if (child.tag !== 'repeat') {
          if (isControl) build(node, child);
          continue;
        }
        const row = { name: child.attributes.as?.trim() ?? 'item', item: undefined, outer: node.innerScope.row };
        for (const inner of child.children) build(node, inner, child, row);
      }
    }
  });
  return samples;
}

function wearerOf(style: StyleDefinition): ElementDefinition {
  // `filter` is also the text field's parameter, with other values.
  return element(style.attributes.filename ? 'image' : 'text', { style: style.id, filter: 'true' }, style);
}

/** The parameters, and the style that `#part` styles belong to, are for a user to give. */
function surround(child: ElementDefinition, parameters: readonly string[]): ElementDefinition {
  const attributes = Object.fromEntries([...parameters, 'style'].map((name) => [name, UNKNOWN]));
  return { ...element('screen', attributes, child), children: [child] };
}

function element(tag: ElementDefinition['tag'], attributes: Attributes, { source }: Tagged): ElementDefinition {
  return { tag, attributes: dictionary(attributes), source, effects: NONE, children: NONE };
}
