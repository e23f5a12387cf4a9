import { followsContent } from '../../../base/values/size.js';
import { ratioOf } from '../css-child.js';
import type { LayoutBox } from '../LayoutBox.js';
import { fillsScreen } from '../measure.js';
import { isRow } from './flex-style.js';

export function isInFlex({ parent }: LayoutBox): boolean {
  return parent?.properties.childLayout === 'flex';
}

function isFixedOn(box: LayoutBox, side: 'width' | 'height'): boolean {
  const { parent, properties } = box;
  const { [side]: size, margin, limits, css } = properties;
  if (limits?.minWidth?.unit === 'auto' || ratioOf(properties) !== undefined) return false;
  if (size.unit === 'px') return true;
  if (!parent?.layout)
    return box.contentSizes
      ? false
      : fillsScreen(box) || !(followsContent(size) || (side === 'height' && size.unit === 'auto'));
  if (!isInFlex(box) || css.position === 'absolute') return false;
  const around = parent.properties.css;
  const isAlong = isRow(around) === (side === 'width');
  const stretches =
    around.flexWrap === 'nowrap' &&
    (css.alignSelf ?? around.alignItems ?? 'stretch') === 'stretch' &&
    margin.every(({ unit }) => unit !== 'auto');
  const followsParent = isAlong ? size.unit === '*' || css.flexBasis?.unit === 'px' : stretches;
  return followsParent && isFixedOn(parent, side);
}

/** Whether nothing inside a flex box has a say in its size, as with a cell that takes an equal share of a full row. */
export function hasFixedSize(box: LayoutBox): boolean {
  // Limits that contradict each other come out differently for a root.
  return !box.properties.limits && isFixedOn(box, 'width') && isFixedOn(box, 'height');
}
