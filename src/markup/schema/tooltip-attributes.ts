import { attribute } from './table.js';
import { AMOUNT, keyword } from './value-types.js';

/** A `<tooltip>` has these besides those of a panel. */
export const TOOLTIP_ATTRIBUTES = {
  delay: attribute(AMOUNT, 'Milliseconds of hover or focus before it shows.', '300'),
  side: attribute(
    keyword(['below', 'above', 'right', 'left']),
    'Where it goes if there is room. Unset, it goes above a finger.',
    'below',
  ),
};
