import {
  type Attributes,
  dictionary,
  type ElementDefinition,
  type MarkupDocument,
  NONE,
  type StyleDefinition,
  type Tagged,
} from '../../markup/definitions.js';
import { parametersIn } from '../../runtime/checks/mentions-parameter.js';
import type { Engine } from '../../runtime/Engine.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { UNKNOWN } from '../workspace/stand-ins.js';

/** Builds each style and control definition once, so that unused ones show their mistakes too. */
export function buildTrials(engine: Engine, documents: readonly MarkupDocument[]): UiNode[] {
  const { library } = engine.resolver;
  const styles = documents.flatMap(({ styles = [] }) => styles.flatMap(({ id }) => library.styles.get(id) ?? []));
  const controls = documents.flatMap(({ controls = [] }) =>
    controls.flatMap(({ attributes }) => library.controls.get(attributes.name ?? '') ?? []),
  );
  const trials = [
    ...styles.map((style) => surround(wearerOf(style), parametersIn(style))),
    ...controls.map((control) =>
      surround(element('control', { name: control.attributes.name }, control), parametersIn(control)),
    ),
  ];
  return trials.map((trial) => {
    const root = engine.tree.buildOne(trial, { owner: { controller: undefined } });
    engine.lifecycle.adopt(root);
    return root;
  });
}

function wearerOf(style: StyleDefinition): ElementDefinition {
  // `filter` is also the text field's parameter, with other values.
  return element(style.attributes.filename ? 'image' : 'text', { style: style.id, filter: 'true' }, style);
}

/** The parameters, and the style that `#part` styles belong to, are for a user to give. */
function surround(child: ElementDefinition, parameters: Iterable<string>): ElementDefinition {
  const attributes = Object.fromEntries([...parameters, 'style'].map((name) => [name, UNKNOWN]));
  return { ...element('screen', attributes, child), children: [child] };
}

function element(tag: ElementDefinition['tag'], attributes: Attributes, { source }: Tagged): ElementDefinition {
  return { tag, attributes: dictionary(attributes), source, effects: NONE, children: NONE };
}
