import type { ElementTree } from '../../tree/elements/ElementTree.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { CONTENT } from '../../tree/layout/LayoutBox.js';
import type { Viewport } from '../stage/Viewport.js';

interface Parts {
  readonly tree: ElementTree;
  readonly viewport: Viewport;
  roots(): readonly UiNode[];
}

/** For after files have been loaded again. Any text may have one inside it. */
export function showReloaded(parts: Parts, hasReloadedImage: (node: UiNode) => unknown): void {
  for (const root of parts.roots())
    root.walk((node) => {
      if (hasReloadedImage(node)) node.invalidate(CONTENT);
      if (node.text) parts.tree.applier.applyContent(node);
    });
  parts.viewport.fit();
}
