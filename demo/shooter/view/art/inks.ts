import type { Ink } from '../light/Pen.js';

type Color = Ink['color'];

function tube(color: Color, width = 2.3): Ink {
  return { color, width, halo: 13, glow: 0.105 };
}

function spark(color: Color): Ink {
  return { color, width: 1.4, halo: 8, glow: 0.06 };
}

export const INKS = {
  ship: { ...tube([1.6, 2.4, 3.4], 2.6), glow: 0.05 },
  shield: tube([0.3, 2.2, 1.4], 1.8),
  flame: tube([4, 0.9, 0.06], 3),
  bullet: tube([4.4, 2.4, 0.15], 3),
  seeker: tube([0.02, 1.7, 3.8]),
  wanderer: tube([2.6, 0.05, 3.2]),
  blackHole: tube([4.2, 0.16, 0.2], 3.4),
  accretion: tube([3.2, 0.75, 0.08], 1.8),
  rock: tube([0.2, 1.7, 0.35], 2.4),
  border: tube([0.2, 0.45, 2.6]),
  eventHorizon: { color: [0, 0, 0], width: 54, halo: 0, glow: 0, shade: 1 },
  grid: { color: [0.012, 0.022, 0.15], width: 1.2, halo: 0, glow: 0 },
  star: { color: [0.35, 0.45, 0.8], width: 2, halo: 0, glow: 0 },
} as const satisfies Record<string, Ink>;

/** Each burst mixes a few neighbouring hues, which reads as heat. */
export const SPARKS = {
  ship: [spark([3, 3, 3]), spark([4, 2.2, 0.2]), spark([4, 0.7, 0.05])],
  exhaust: [spark([3, 0.5, 0.03]), spark([3, 1.3, 0.1]), spark([2.4, 0.1, 0.3])],
  bullet: [spark([3, 1.8, 0.2]), spark([3, 0.8, 0.1])],
  seeker: [spark([0.03, 1.8, 3.2]), spark([0.05, 0.5, 4]), spark([0.5, 3, 2.4])],
  wanderer: [spark([3, 0.06, 2.6]), spark([1, 0.08, 4]), spark([3.6, 0.25, 0.9])],
  blackHole: [spark([4, 0.12, 0.15]), spark([4, 1, 0.06]), spark([2.6, 0.08, 1.6])],
  rock: [spark([0.2, 3, 0.4]), spark([1.6, 3, 0.15])],
} as const satisfies Record<string, readonly Ink[]>;

/** A ball of light with no core, in the colour of another ink. */
export function aura({ color }: Ink, radius: number): Ink {
  return { color, width: 0, halo: radius, glow: 1 };
}
