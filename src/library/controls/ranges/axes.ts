/** The names that one direction gives to positions, sizes and keys. */
export const HORIZONTAL = {
  name: 'horizontal',
  start: 'x',
  size: 'width',
  crossStart: 'y',
  crossSize: 'height',
  back: 'left',
  forward: 'right',
} as const;

export const VERTICAL = {
  name: 'vertical',
  start: 'y',
  size: 'height',
  crossStart: 'x',
  crossSize: 'width',
  back: 'up',
  forward: 'down',
} as const;
