import { Edge, loadYoga, type MeasureFunction, MeasureMode, type Node } from 'yoga-layout/load';
import { BOTTOM, LEFT, pixels, RIGHT, type Size, TOP, toPixels } from '../../base/values/size.js';
import { type FlexValues, flexValuesOf, styleContainer, styleItem } from './flex-style.js';
import type { Layout, LayoutBox } from './LayoutBox.js';
import { setMeasured, textHeight } from './measure.js';

function fixed(size: Size): number | undefined {
  return size.unit === 'px' ? size.value : undefined;
}

function followsContent({ unit }: Size): boolean {
  return unit === 'sum' || unit === 'max';
}

/** Yoga works in 32-bit floats, so a whole width can arrive a hair short. */
function wholePixels(width: number): number {
  return Math.max(1, Math.floor(width + 0.01));
}

/** Wrapped text takes the width that it is offered; anything else has the size that Nifty's rules measured. */
function contentMeasure(box: LayoutBox, round: number): MeasureFunction {
  return (offered, mode) => {
    const { measuredWidth, measuredHeight } = box.passAt(round);
    if (!box.wraps || !box.text) return { width: fixed(measuredWidth) ?? 0, height: fixed(measuredHeight) ?? 0 };
    const wrapWidth = mode === MeasureMode.Undefined ? 0 : wholePixels(offered);
    return { width: Math.min(box.text.width, wrapWidth || box.text.width), height: textHeight(box, wrapWidth) };
  };
}

export async function createFlexLayout(): Promise<Layout> {
  const yoga = await loadYoga();
  const config = yoga.Config.create();
  // Edges are rounded below, in screen space, where nested containers agree on them.
  config.setPointScaleFactor(0);

  function addChildren(node: Node, box: LayoutBox, flex: FlexValues, round: number): void {
    styleContainer(node, box, flex);
    for (const [index, child] of box.children.entries()) {
      const item = yoga.Node.create(config);
      node.insertChild(item, index);
      const childFlex = flexValuesOf(child);
      styleItem(item, child, childFlex, flex.flexDirection.startsWith('row'));
      if (child.properties.childLayout === 'flex') addChildren(item, child, childFlex, round);
      else item.setMeasureFunc(contentMeasure(child, round));
    }
  }

  /** Yoga's nodes live for one calculation only, so none can outlive its element. */
  function calculate(
    box: LayoutBox,
    round: number,
    width: number | undefined,
    height: number | undefined,
    read: (root: Node) => void,
  ): void {
    const root = yoga.Node.create(config);
    try {
      addChildren(root, box, flexValuesOf(box), round);
      const { padding } = box.properties;
      root.setPadding(Edge.Left, toPixels(padding[LEFT], width ?? 0));
      root.setPadding(Edge.Right, toPixels(padding[RIGHT], width ?? 0));
      root.setPadding(Edge.Top, toPixels(padding[TOP], height ?? 0));
      root.setPadding(Edge.Bottom, toPixels(padding[BOTTOM], height ?? 0));
      root.setWidth(width === undefined ? undefined : Math.max(0, width));
      root.setHeight(height === undefined ? undefined : Math.max(0, height));
      root.calculateLayout(undefined, undefined);
      read(root);
    } finally {
      root.freeRecursive();
    }
  }

  return {
    /** Like a block in CSS: an unset width fills, and an unset height is the content's. */
    measure(box, round) {
      const pass = box.passAt(round);
      const { width, height } = box.properties;
      const measuresHeight = height.unit === 'auto' || followsContent(height);
      setMeasured(pass, width, height);
      if (box.parent?.properties.childLayout === 'flex' || !(measuresHeight || followsContent(width))) return;
      const lastWidth = round > 0 && !followsContent(width) ? box.passAt(round - 1).width : undefined;
      calculate(box, round, fixed(width) ?? lastWidth, fixed(height), (root) =>
        setMeasured(
          pass,
          followsContent(width) ? pixels(Math.ceil(root.getComputedWidth())) : width,
          measuresHeight ? pixels(Math.round(root.getComputedHeight())) : height,
        ),
      );
    },

    arrange(box, round) {
      const { x, y, width, height } = box.passAt(round);
      calculate(box, round, width, height, (root) => {
        for (const [index, child] of box.children.entries()) {
          const placed = root.getChild(index).getComputedLayout();
          const [left, top] = [Math.round(placed.left), Math.round(placed.top)];
          const [right, bottom] = [Math.round(placed.left + placed.width), Math.round(placed.top + placed.height)];
          if (child.wraps) child.setWrapWidth(round, wholePixels(placed.width));
          child.setBox(round, x + left, y + top, right - left, bottom - top);
        }
      });
    },
  };
}
