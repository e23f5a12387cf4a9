export type Layer = 'wall' | 'ship' | 'asteroid' | 'wreckage';

const BITS: Record<Layer, number> = { wall: 1, ship: 2, asteroid: 4, wreckage: 8 };

/** Wreckage passes through other wreckage: it is born in overlapping heaps, which would burst apart. */
const COLLIDES_WITH: Record<Layer, readonly Layer[]> = {
  wall: ['ship', 'asteroid', 'wreckage'],
  ship: ['wall', 'asteroid', 'wreckage'],
  asteroid: ['wall', 'ship', 'asteroid', 'wreckage'],
  wreckage: ['wall', 'ship', 'asteroid'],
};

/** The part of a fixture's definition that puts it on a layer. */
export function onLayer(layer: Layer): { filterCategoryBits: number; filterMaskBits: number } {
  return {
    filterCategoryBits: BITS[layer],
    filterMaskBits: COLLIDES_WITH[layer].reduce((mask, other) => mask | BITS[other], 0),
  };
}
