import type { LayoutNode } from './views.js';

export interface TreeOptions {
  /** Also lists the elements that controls are made of. They change with the theme, and between versions. */
  readonly parts?: boolean;
  /** Adds `value=…` to checkboxes, radio buttons, sliders, bars, tab groups and whatever has a selection. */
  readonly values?: boolean;
}

/** One line an element: `kind #id x,y widthxheight flags "text"`. Users store this, so the format must not change. */
export function formatTree(node: LayoutNode, options: TreeOptions, indent = ''): string {
  const { kind, id, x, y, width, height, visible, enabled } = node;
  const { folded, listed } = visible ? sortDescendants(node, options) : { folded: [], listed: [] };
  const own = visible ? [node, ...folded] : [];
  const words = [
    kind,
    id && (id.startsWith('#') ? id : `#${id}`),
    `${x},${y}`,
    `${width}x${height}`,
    !visible && 'hidden',
    !enabled && 'disabled',
    own.some(({ focused }) => focused) && 'focused',
    node.value !== undefined && `value=${JSON.stringify(node.value)}`,
    ...own.flatMap(({ lines = [] }) => (lines.join('') ? lines.map((line) => JSON.stringify(line)) : [])),
  ];
  const below = listed.map((child) => formatTree(child, options, `${indent}  `));
  return [indent + words.filter(Boolean).join(' '), ...below].join('\n');
}

/** The parts that are folded into an element's line, and the elements that get lines of their own beneath it. */
function sortDescendants(node: LayoutNode, { parts }: TreeOptions): Record<'folded' | 'listed', LayoutNode[]> {
  const folded: LayoutNode[] = [];
  const listed: LayoutNode[] = [];
  const visit = (child: LayoutNode): void => {
    if (parts || !child.isPart || (node.kind === 'screen' && node.children.includes(child))) {
      listed.push(child);
    } else if (child.visible) {
      folded.push(child);
      child.children.forEach(visit);
    }
  };
  node.children.forEach(visit);
  return { folded, listed };
}
