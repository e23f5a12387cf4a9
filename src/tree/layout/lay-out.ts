import { exactPixels } from '../../base/values/size.js';
import { NONE } from '../../markup/definitions.js';
import type { Properties } from '../../markup/schema/element-attributes.js';
import { type Arrange, ownPadding } from './boxes.js';
import { CHILDREN, CONTENT, LAST_ROUND, type LayoutBox, NEEDS_ARRANGING, Pass, POSITION, SELF } from './LayoutBox.js';
import { awaitsWidth, measure, wrapBeforePlacing } from './measure.js';
import { arrangeAbsolute } from './nifty/absolute.js';
import { arrangeCenter } from './nifty/center.js';
import { arrangeOverlay } from './nifty/overlay.js';
import { arrangeHorizontal, arrangeVertical } from './nifty/stack.js';

const ARRANGEMENTS: Readonly<Record<NonNullable<Properties['childLayout']>, Arrange>> = {
  vertical: arrangeVertical,
  horizontal: arrangeHorizontal,
  center: arrangeCenter,
  absolute: arrangeAbsolute,
  'absolute-inside': arrangeAbsolute,
  overlay: arrangeOverlay,
  // These stand in while their features are being downloaded.
  flex: arrangeHorizontal,
  grid: arrangeVertical,
};

const NEEDS_MEASURE = CONTENT | SELF | CHILDREN;

/** Brings a tree up to date, visiting only what was invalidated. Returns how many boxes it arranged the children of. */
export function layOut(root: LayoutBox, width: number, height: number): number {
  if (root.width !== width || root.height !== height) root.invalidate(SELF);
  if (!root.dirty && !root.dirtyChildren) return 0;
  survey(root);
  root.setBox(LAST_ROUND, 0, 0, width, height);
  return placeInRounds(root);
}

/** Has Nifty's rounds measure a box with wrapped text inside at some width, without placing anything for good. */
export function tryWidth(box: LayoutBox, width: number): void {
  playEarlyRounds(box, width, undefined);
}

/** They run from a root, or from a child of a flex or grid box, which ends their reach. */
function playEarlyRounds(box: LayoutBox, width: number, height: number | undefined): number {
  let arranged = 0;
  for (let round = 0; round < LAST_ROUND; round++) {
    measureRound(box, round);
    box.setBox(round, 0, 0, width, height ?? exactPixels(box.passAt(round).measuredHeight, undefined) ?? 0);
    arranged += place(box, round);
  }
  measureRound(box, LAST_ROUND);
  return arranged;
}

function placeInRounds(box: LayoutBox): number {
  return (box.earlyPasses ? playEarlyRounds(box, box.width, box.height) : 0) + place(box, LAST_ROUND);
}

function candidates(box: LayoutBox): readonly LayoutBox[] {
  return box.dirty & NEEDS_ARRANGING ? box.children : (box.dirtyChildren ?? NONE);
}

function needsRounds(box: LayoutBox): boolean {
  const isInNifty = !box.parent?.layout;
  if (box.layout) return isInNifty && awaitsWidth(box);
  return (isInNifty && box.wraps) || box.children.some((child) => child.earlyPasses);
}

/** Finds the boxes that need all three rounds, and measures the others. Tells whether the parent must arrange again. */
function survey(box: LayoutBox): boolean {
  const changed: LayoutBox[] | undefined = box.layout && [];
  for (const child of candidates(box)) {
    if (!child.dirty || child.parent !== box || !survey(child)) continue;
    box.dirty |= CHILDREN;
    changed?.push(child);
  }
  const isInNifty = !box.parent?.layout;
  // What changes deep inside shows only in the rounds, which a flex or grid parent has yet to ask for.
  if (!isInNifty && box.earlyPasses) box.dirty |= CONTENT;
  if (!(box.dirty & NEEDS_MEASURE)) return (box.dirty & POSITION) !== 0;
  const wasAsked = box.contentSizes !== undefined;
  box.contentSizes = undefined;
  if (isInNifty) box.frame = undefined;
  const concernsParent = changed && box.layout?.update(box, changed);
  if (needsRounds(box) !== (box.earlyPasses !== undefined)) {
    box.earlyPasses = box.earlyPasses ? undefined : [new Pass(), new Pass()];
    box.dirty |= SELF;
  }
  if (!isInNifty && box.earlyPasses) measureRound(box, 0);
  if (!isInNifty && box.layout) return concernsParent || wasAsked || (box.dirty & (SELF | POSITION)) !== 0;
  if (!isInNifty && (box.wraps || box.earlyPasses)) return true;
  const resized = !box.earlyPasses && measure(box, LAST_ROUND);
  return resized || wasAsked || (box.dirty & (SELF | POSITION)) !== 0;
}

function measureRound(box: LayoutBox, round: number): boolean {
  for (const child of box.layout ? NONE : candidates(box)) {
    if (child.dirty && child.earlyPasses && child.parent === box && measureRound(child, round)) box.dirty |= CHILDREN;
  }
  return (box.dirty & NEEDS_MEASURE) !== 0 && (measure(box, round) || (box.dirty & SELF) !== 0);
}

function arrange(box: LayoutBox, round: number): void {
  if (box.text?.placeLinks) {
    box.text.placeLinks(round);
    return;
  }
  if (box.layout) {
    const { x, y, width, height } = box;
    box.layout.arrange(box, box.frame ?? { x, y, width, height, padding: ownPadding(box, width, height) });
    return;
  }
  if (box.earlyPasses) for (const child of box.children) if (child.wraps) wrapBeforePlacing(child, round, box);
  ARRANGEMENTS[box.properties.childLayout ?? 'vertical'](box, round);
}

function place(box: LayoutBox, round: number): number {
  if (box.layout && round < LAST_ROUND) return 0;
  let arranged = 0;
  if (box.dirty & NEEDS_ARRANGING && box.children.length > 0) {
    arrange(box, round);
    arranged++;
  }
  const children = candidates(box);
  for (let index = 0; index < children.length; index++) {
    const child = children[index] as LayoutBox;
    if (child.dirty && child.parent === box && (round === LAST_ROUND || child.earlyPasses))
      arranged += box.layout ? placeInRounds(child) : place(child, round);
  }
  if (round === LAST_ROUND) {
    box.dirty = 0;
    box.dirtyChildren = undefined;
    box.laidOut();
  }
  return arranged;
}
