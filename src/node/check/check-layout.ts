import { isBuiltInFile } from '../../assets/built-in-files.js';
import type { Engine } from '../../runtime/Engine.js';
import { describe } from '../../tree/elements/describe.js';
import type { UiNode } from '../../tree/elements/UiNode.js';
import { innerBox } from '../../tree/layout/boxes.js';
import { LAST_ROUND } from '../../tree/layout/LayoutBox.js';
import { writtenElement } from '../testing/written-element.js';
import { isUnknown } from '../workspace/stand-ins.js';

const SIZING = /^(style|childLayout|width|height|padding|margin|flex|grid|gap|min|max|aspectRatio|position)/;

function isUnsized({ attributes }: UiNode): boolean {
  return Object.entries(attributes).some(([name, value]) => SIZING.test(name) && isUnknown(value));
}

/** Warns of the outermost boxes that come out negative. Nothing is said where sizes depend on the running game. */
export function checkLayout(root: UiNode, engine: Engine): void {
  const { width, height } = engine.viewport;
  engine.layOut(root);
  root.walk((node) => {
    checkWrapping(node, engine);
    const side = node.width < 0 ? 'width' : node.height < 0 ? 'height' : undefined;
    // The standard controls put up with parts that have no room, such as the track of a short scrollbar.
    const isStandardPart = node.isPart && (!node.source || isBuiltInFile(node.source.file));
    if (!side || isStandardPart) return !isUnsized(node) && !node.children.some(isUnsized);
    const written = writtenElement(node);
    const subject = written === node ? describe(node) : `a part of ${describe(written)}`;
    const cause = node.properties[side].value < 0 ? '' : ` ${causeOf(node)}`;
    engine.diagnostics.warn(
      `The ${side} of ${subject} comes out at ${node[side]} px on a ${width}x${height} screen.${cause}`,
      written.source,
    );
    return false;
  });
}

/** As in Nifty, the percentage of a wrapped text is of its parent's whole width. */
function checkWrapping(node: UiNode, { diagnostics }: Engine): void {
  const { parent, properties } = node;
  if (!parent || parent.layout || !node.text || !properties.wrap || properties.width.unit !== '%' || node.isPart)
    return;
  if (node.width <= innerBox(parent, LAST_ROUND).width || node.width > parent.width) return;
  diagnostics.warn(
    `A wrapped text takes its percentage of its parent's whole width, as in Nifty, and so ignores the padding. Write width="*".`,
    node.placeOf('width'),
  );
}

function causeOf({ parent }: UiNode): string {
  const isShared = parent && parent.children.length > 1;
  return `Its parent is too small for ${isShared ? 'the padding and the other children' : 'the padding'}.`;
}
