import type { ElementDefinition } from '../../markup/definitions.js';
import type { ElementTree } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

/** What controls and effects lay over the whole screen, such as a drop-down's list or a hint. */
export class Overlays {
  private open: UiNode[] = [];

  constructor(private readonly tree: ElementTree) {}

  /** Builds one on behalf of an element, whose styles and parameters apply to it. */
  insert(definition: ElementDefinition, host: UiNode): UiNode {
    const node = this.tree.buildOne(definition, { owner: host.scope.owner, parent: host });
    this.tree.addGuest(node, host);
    this.open.push(node);
    host.root.insertChild(node);
    return node;
  }

  /** Gives up those that belong to the elements of a subtree, for the caller to dispose of. */
  release(subtree: UiNode, test: (overlay: UiNode) => unknown = () => true): UiNode[] {
    const closing = this.open.filter(
      (overlay) => overlay.isDisposed || (overlay.host?.isWithin(subtree) && test(overlay)),
    );
    this.open = this.open.filter((overlay) => !closing.includes(overlay));
    return closing;
  }
}
