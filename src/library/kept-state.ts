import type { Engine } from '../runtime/Engine.js';
import type { UiNode } from '../tree/elements/UiNode.js';

/** What the player has done in a subtree, to be put back into a rebuilt one. */
export interface KeptState {
  readonly controls: ReadonlyMap<string, unknown>;
  readonly focus: string | undefined;
}

/** Names each control and focusable element by its id or kind, and by how many came before it under that name. */
function keyed(root: UiNode): [key: string, node: UiNode][] {
  const counts = new Map<string, number>();
  const entries: [string, UiNode][] = [];
  root.walk((node) => {
    if (!node.control && !node.properties.focusable) return;
    const name = `${node.id} ${node.attributes.name}`;
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    entries.push([`${name} ${count}`, node]);
  });
  return entries;
}

export function keepState({ controls, focus }: Engine, root: UiNode): KeptState {
  const entries = keyed(root);
  return {
    controls: new Map(entries.map(([key, node]) => [key, controls.call(node, (control) => control.saveState?.())])),
    focus: entries.find(([, node]) => node === focus.node)?.[0],
  };
}

export function restoreState(engine: Engine, root: UiNode, kept: KeptState): void {
  // Scroll positions can only be put back once their limits are known.
  engine.layOut(root.root);
  for (const [key, node] of keyed(root)) {
    const state = kept.controls.get(key);
    if (state !== undefined) engine.controls.call(node, (control) => control.restoreState?.(state));
    if (key === kept.focus) engine.focus.set(node, 'as it is');
  }
}
