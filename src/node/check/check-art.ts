import type { Diagnostics } from '../../base/diagnostics/Diagnostics.js';
import type { UiNode } from '../../tree/elements/UiNode.js';

const SHARES = ['opacity', 'grayscale', 'fillAmount'];

/** Numbers that load, but were meant in another unit. The loader lets them be, since a bound one may pass by them. */
export function checkArt(node: UiNode, diagnostics: Diagnostics): void {
  const warn = (name: string, problem: string, meant: string): void =>
    diagnostics.warn(`${name}="${node.attributes[name]}" ${problem}. Did you mean "${meant}"?`, node.placeOf(name));
  for (const name of SHARES) {
    const share = Number(node.attributes[name]);
    if (share > 1 && share <= 100) warn(name, 'counts as 1, which is the most', `${share}%`);
  }
  // As Pixi's anchors are written.
  const pivot = node.attributes.pivot?.split(',').map(Number) ?? [];
  if (pivot.some((part) => part > 0) && pivot.every((part) => part >= 0 && part <= 1))
    warn('pivot', 'is in pixels', pivot.map((part) => `${Math.round(part * 100)}%`).join());
}
