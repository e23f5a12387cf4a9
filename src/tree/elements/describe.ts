import type { UiNode } from './UiNode.js';

/** The element's tag, as a message shows it. */
export function describe({ scope }: UiNode): string {
  const { tag, attributes, source } = scope.definition;
  // Without a place in a file, the id is the only way to find it.
  const id = !source && attributes.id ? ` id="${attributes.id}"` : '';
  return `<${tag}${scope.control ? ` name="${scope.control.attributes.name}"` : ''}${id}>`;
}
