import { Align, type Config, ExperimentalFeature, loadYoga, type Yoga } from 'yoga-layout/load';
import { exactPixels, followsContent, LEFT, RIGHT, type Size } from '../../../base/values/size.js';
import { contributedWidth } from '../content-width.js';
import { placeChild } from '../css-child.js';
import type { Extent, Frame, Layout, Space } from '../Layout.js';
import { type LayoutBox, MOVED, SELF } from '../LayoutBox.js';
import { fillsScreen } from '../measure.js';
import { BASIS_ACROSS, BASIS_DOWN, FILLS_ACROSS, FILLS_DOWN, FlexNode, PERCENTAGES } from './FlexNode.js';
import { isRow } from './flex-style.js';
import { hasFixedSize, isInFlex } from './has-fixed-size.js';
import { missedMargin } from './wrapped-margins.js';

function hasPercentLimit({ properties: { limits } }: LayoutBox): boolean {
  return limits !== undefined && Object.values(limits).some((limit) => limit?.unit === '%');
}

/** The axes on which the outermost box of a run may be measured, as the weaknesses that this brings out. */
function weaknessUnder(box: LayoutBox): number {
  const { width, height } = box.properties;
  const isMeasured = ({ unit }: Size): boolean => unit !== 'px' && !fillsScreen(box);
  const across = isMeasured(width) && (followsContent(width) || box.contentSizes?.max !== undefined);
  return PERCENTAGES | (across ? BASIS_ACROSS : 0) | (isMeasured(height) ? BASIS_DOWN : 0);
}

/** Nested flex boxes form a run, which is one Yoga tree that is kept, and calculated from its outermost box. */
class FlexLayout implements Layout<LayoutBox> {
  private readonly config: Config;

  constructor(private readonly yoga: Yoga) {
    this.config = yoga.Config.create();
    this.config.setUseWebDefaults(true);
    this.config.setPointScaleFactor(0);
    // Otherwise a basis is worked out once, and kept through all later calculations.
    this.config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);
  }

  update(box: LayoutBox, changed: readonly LayoutBox[]): boolean {
    const own = this.nodeOf(box);
    const { css } = box.properties;
    const isSame =
      own.children.length === box.children.length &&
      own.children.every((child, index) => child.box === box.children[index]);
    if (!isSame) own.setChildren(box.children.map((child) => this.nodeOf(child)));
    for (const child of own.styledFor === css ? changed : box.children) this.nodeOf(child).styleWithin(css);
    own.styledFor = css;
    own.calculated = undefined;
    const before = own.weaknessInside;
    own.weaknessInside = own.children.reduce((all, child) => all | child.weakness | child.weaknessInside, 0);
    own.hasPercentLimits = box.children.some(hasPercentLimit);
    const concernsParent = before !== own.weaknessInside || !isInFlex(box) || !hasFixedSize(box);
    // A box that is new, or has changed itself, is calculated with its parent.
    own.hasOwnChange = !concernsParent && !(box.dirty & SELF);
    return concernsParent;
  }

  minContentWidth({ children, properties: { css } }: LayoutBox): number {
    const widths = children
      .filter((child) => child.properties.css.position !== 'absolute')
      .map((child) => contributedWidth(child, 'min'));
    if (!isRow(css) || css.flexWrap !== 'nowrap') return widths.reduce((widest, width) => Math.max(widest, width), 0);
    return widths.reduce(
      (sum, width) => sum + width,
      Math.max(0, widths.length - 1) * (exactPixels(css.gap[1], 0) ?? 0),
    );
  }

  measure(box: LayoutBox, space: Space): Extent {
    const own = this.nodeOf(box);
    const key = `${space.width} ${space.height} ${space.padding}`;
    if (own.calculated?.key === key) return own.calculated.extent;
    own.leaveParent();
    own.calculate(space, weaknessUnder(box));
    own.calculated = { key, extent: own.node.getComputedLayout() };
    return own.calculated.extent;
  }

  arrange(box: LayoutBox, frame: Frame): void {
    const own = this.nodeOf(box);
    if (!isInFlex(box)) this.calculate(box, frame);
    else if (own.hasOwnChange || own.hasPercentLimits) own.calculateAlone(frame);
    own.hasOwnChange = false;
    const isNew = this.takeNews(box);
    const { css } = box.properties;
    const isInRow = isRow(css);
    const range = frame.width - frame.padding[LEFT] - frame.padding[RIGHT];
    for (const child of own.children) {
      if (isNew || !child.placed) child.placed = child.node.getComputedLayout();
      const { left, top, width, height } = child.placed;
      const isAbsolute = child.box.properties.css.position === 'absolute';
      const missed = css.flexWrap === 'nowrap' ? 0 : missedMargin(child.box.properties, child.align, css, range);
      const [x, y] = isInRow ? [left, top + missed] : [left + missed, top];
      placeChild(
        child.box,
        frame.x + x,
        frame.y + y,
        width,
        height,
        isAbsolute ? frame.width : range,
        isInRow && !isAbsolute && child.align === Align.Stretch,
      );
      if (isNew && !child.box.dirty && child.children[0]?.node.hasNewLayout()) child.box.dirty |= MOVED;
    }
  }

  /** The calculation that found a box's size serves, unless something inside takes a share of that size. */
  private calculate(box: LayoutBox, frame: Frame): void {
    const { weaknessInside } = this.nodeOf(box);
    const isFound = (side: 'width' | 'height', measured: Size, fills: number): boolean =>
      !box.frame &&
      measured.unit === 'px' &&
      box.properties[side].unit !== 'px' &&
      !(weaknessInside & fills) &&
      !box.children.some(({ properties }) => properties[side].unit === '%');
    const width = isFound('width', box.measuredWidth, FILLS_ACROSS) ? undefined : frame.width;
    const height = isFound('height', box.measuredHeight, FILLS_DOWN) ? undefined : frame.height;
    const found = this.measure(box, { width, height, padding: frame.padding });
    if (Math.ceil(found.width) !== Math.ceil(frame.width) || Math.round(found.height) !== Math.round(frame.height))
      this.measure(box, frame);
  }

  /** Whether Yoga has placed a box's children again. It marks them all if so, which makes the first one enough to ask. */
  private takeNews(box: LayoutBox): boolean {
    const first = this.nodeOf(box).children[0]?.node;
    const isNew = first?.hasNewLayout() ?? false;
    if (isNew) first?.markLayoutSeen();
    return isNew;
  }

  private nodeOf(box: LayoutBox): FlexNode {
    box.nativeNode ??= new FlexNode(box, this.yoga.Node.create(this.config));
    return box.nativeNode as FlexNode;
  }
}

export async function createFlexLayout(): Promise<Layout<LayoutBox>> {
  return new FlexLayout(await loadYoga());
}
