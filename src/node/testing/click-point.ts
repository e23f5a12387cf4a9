import type { Nifty } from '../../api/Nifty.js';
import { NiftyError } from '../../base/diagnostics/NiftyError.js';
import { contains, type Point } from '../../base/values/geometry.js';

import { hitTest } from '../../behaviour/input/hit-test.js';
import type { Engine } from '../../runtime/Engine.js';
import { describe } from '../../tree/elements/describe.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { writtenElement } from './written-element.js';

/** The places to try along each side of a box, the middle first. */
const SHARES = [0.5, 0.3, 0.7, 0.1, 0.9, 0.02, 0.98];

/** Where on the display a player would click an element, scrolling to it if need be. Throws if a player could not. */
export function clickPoint(nifty: Nifty, id: string): Point {
  const { engine } = nifty;
  const { stage } = engine;
  const screen = nifty.getCurrentScreen();
  if (!screen) throw new NiftyError(`Cannot click "${id}": no screen is on show.`);
  // Ids often repeat between a popup and the screen beneath it.
  const node = stage.topPopup?.findById(id) ?? screen.getElementById(id).node;
  const refuse = (reason: string): never => {
    throw new NiftyError(`Cannot click "${id}": ${reason}.`, node.source);
  };
  const hidden = node.closest(({ properties }) => !properties.visible);
  if (hidden) refuse(hidden === node ? 'it is hidden' : `it is inside ${nameOf(hidden)}, which is hidden`);
  if (stage.isInputBlocked) refuse('start or end effects are running. Await ui.settle() first');
  const roots = stage.inputRoots();
  if (!stage.isReachable(node)) refuse(`it is covered by ${nameOf(stage.topPopup ?? node)}`);

  if (pointsOn(node, engine).length === 0) engine.focus.reveal(node);
  const points = pointsOn(node, engine);
  if (points.length === 0) refuse('it has no size, or is cut off or off the screen');
  const hits = points.map(({ x, y }) => roots.map((root) => hitTest(root, x, y, () => true)).findLast(Boolean));
  const clear = points[hits.findIndex((hit) => hit && (hit.isWithin(node) || node.isWithin(hit)))];
  const cover = hits.find(Boolean);
  const takesPointer = node.closest((outer) => outer.takesPointer) ?? node.find((inner) => inner.takesPointer);
  return clear ?? refuse(cover && takesPointer ? `it is covered by ${nameOf(cover)}` : 'it takes no pointer input');
}

/** Points on the display, after effects, at which the element shows. */
function pointsOn(node: UiNode, engine: Engine): Point[] {
  engine.settle();
  const { pen } = node;
  if (!pen || node.width <= 0 || node.height <= 0) return [];
  const display = engine.viewport.pen.toScreen(node.root);
  return SHARES.flatMap((down) =>
    SHARES.map(
      (across): Point =>
        pen.toScreen({ x: node.x + node.width * across, y: node.y + node.height * down, width: 0, height: 0 }),
    ),
  ).filter(({ x, y }) => pen.shows(x, y) && contains(display, x, y));
}

function nameOf(node: UiNode): string {
  const written = writtenElement(node);
  if (written.id) return `"${written.id}"`;
  return describe(written) + (written.source ? ` on line ${written.source.line}` : '');
}
