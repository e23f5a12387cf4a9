import { attribute, type Values } from './table.js';
import { keyword, LENGTH } from './value-types.js';

export const HOVER_ATTRIBUTES = {
  hoverFalloffType: attribute(keyword(['none', 'linear']), 'Fades the effect toward the edge.', 'none'),
  hoverFalloffConstraint: attribute(keyword(['none', 'horizontal', 'vertical', 'both']), 'On which axes.', 'none'),
  hoverWidth: attribute(LENGTH, 'The width of the area.'),
  hoverHeight: attribute(LENGTH, 'The height of the area.'),
};

export type HoverArea = Values<typeof HOVER_ATTRIBUTES>;
