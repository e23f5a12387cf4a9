import { NONE } from '../../markup/definitions.js';
import { arrangeAbsolute } from './absolute.js';
import { arrangeCenter } from './center.js';
import { CHILDREN, CONTENT, LAST_ROUND, type LayoutBox, MOVED, Pass, SELF } from './LayoutBox.js';
import { measure, wrapBeforePlacing } from './measure.js';
import { arrangeOverlay } from './overlay.js';
import { arrangeHorizontal, arrangeVertical } from './stack.js';

const ARRANGEMENTS = {
  vertical: arrangeVertical,
  horizontal: arrangeHorizontal,
  center: arrangeCenter,
  absolute: arrangeAbsolute,
  'absolute-inside': arrangeAbsolute,
  overlay: arrangeOverlay,
  // Stands in while Yoga is loading.
  flex: arrangeHorizontal,
};

const NEEDS_MEASURE = CONTENT | SELF | CHILDREN;
const NEEDS_ARRANGING = SELF | CHILDREN | MOVED;

/** Brings a tree up to date, visiting only what was invalidated. Returns how many boxes it arranged the children of. */
export function layOut(root: LayoutBox, width: number, height: number): number {
  if (root.width !== width || root.height !== height) root.invalidate(SELF);
  if (!root.dirty && !root.dirtyChildren) return 0;
  survey(root);
  let arranged = 0;
  for (let round = root.earlyPasses ? 0 : LAST_ROUND; round <= LAST_ROUND; round++) {
    if (root.earlyPasses) measureRound(root, round);
    root.setBox(round, 0, 0, width, height);
    arranged += place(root, round);
  }
  return arranged;
}

function candidates(box: LayoutBox): readonly LayoutBox[] {
  return box.dirty & NEEDS_ARRANGING ? box.children : (box.dirtyChildren ?? NONE);
}

/** Finds the boxes that need all three rounds, and measures the others. Tells whether the parent must arrange again. */
function survey(box: LayoutBox): boolean {
  for (const child of candidates(box)) {
    if (child.dirty && child.parent === box && survey(child)) box.dirty |= CHILDREN;
  }
  if (!(box.dirty & NEEDS_MEASURE)) return false;
  const needsRounds = box.wraps || box.layout !== undefined || box.children.some((child) => child.earlyPasses);
  if (needsRounds !== (box.earlyPasses !== undefined)) {
    box.earlyPasses = needsRounds ? [new Pass(), new Pass()] : undefined;
    box.dirty |= SELF;
  }
  const resized = !needsRounds && measure(box, LAST_ROUND);
  return resized || (box.dirty & SELF) !== 0;
}

function measureRound(box: LayoutBox, round: number): boolean {
  for (const child of candidates(box)) {
    if (child.dirty && child.earlyPasses && child.parent === box && measureRound(child, round)) box.dirty |= CHILDREN;
  }
  if (!(box.dirty & NEEDS_MEASURE)) return false;
  const flex = box.layout;
  // A flex parent looks through a flex child at its content, so any change there concerns it.
  if (flex) flex.measure(box, round);
  return flex !== undefined || measure(box, round) || (box.dirty & SELF) !== 0;
}

function place(box: LayoutBox, round: number): number {
  let arranged = 0;
  if (box.dirty & NEEDS_ARRANGING && box.children.length > 0) {
    const flex = box.layout;
    if (box.earlyPasses && !flex) {
      for (const child of box.children) if (child.wraps) wrapBeforePlacing(child, round, box.passAt(round).width);
    }
    (flex?.arrange ?? ARRANGEMENTS[box.properties.childLayout ?? 'vertical'])(box, round);
    arranged++;
  }
  const children = candidates(box);
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as LayoutBox;
    if (child.dirty && child.parent === box && (round === LAST_ROUND || child.earlyPasses))
      arranged += place(child, round);
  }
  if (round === LAST_ROUND) {
    box.dirty = 0;
    box.dirtyChildren = undefined;
    box.laidOut();
  }
  return arranged;
}
