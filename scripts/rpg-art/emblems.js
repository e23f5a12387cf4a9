// Abilities, menu icons and markers.
import { BRASS, box, darker, lighter, oval, polygon, star, TAU, times } from './brush.js';
import { coin, GEAR, icon, leaf } from './items.js';
import { animation } from './sheet.js';

const STEEL = { metal: '#dfe8f0', trim: BRASS, cloth: '#6b3a1c', jewel: '#d5352b' };
const HEART = 'M0 24Q-27 5 -25 -10Q-22 -24 -10 -23Q-3 -22 0 -14Q3 -22 10 -23Q22 -24 25 -10Q27 5 0 24Z';
const FLAME =
  'M0 24Q-20 23 -19 4Q-18 -5 -12 -12Q-11 -4 -7 -3Q-9 -18 4 -28Q3 -15 11 -9Q13 -12 13 -16Q21 -5 19 7Q17 23 0 24Z';

export function flame(b) {
  b.solid(FLAME, '#f2571f', { depth: 0, outline: 0.8 });
  b.group({ y: 7, scale: 0.68 }, () => b.fill(FLAME, '#ffb02e'));
  b.group({ y: 14, scale: 0.38 }, () => b.fill(FLAME, '#fff4b8'));
}

const ability = (name, color, draw) =>
  icon(
    name,
    (b) => {
      b.fill(box(-32, -32, 64, 64), b.radial(0, 0, 36, lighter(color, 0.3), color, darker(color, 0.75)));
      b.fill(star(0, 0, 46, 13, 12), '#fff6d01c');
      b.group({ scale: 0.82 }, () => draw(b));
    },
    60,
  );

const cog = times(32, (index) => {
  const [angle, radius] = [((index + 0.5) * TAU) / 32, index % 4 < 2 ? 27 : 20];
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
});

const centred = (size, draw) => (b, phase) =>
  b.group({ x: size / 2, y: size / 2, scale: size / 64 }, () => draw(b, phase));

export const emblems = [
  ability('strike', '#b5372a', (b) => {
    b.fill('M-27 -12Q8 -38 29 8Q30 20 22 29Q26 -20 -27 -12Z', '#fff1c9cc');
    GEAR.sword(b, STEEL);
  }),
  ability('blaze', '#7a2f86', (b) => {
    b.glow(0, 4, 36, '#ffb02e');
    flame(b);
  }),
  ability('mend', '#2f8a4a', (b) => {
    for (const turn of [-62, 62]) b.group({ y: 22, turn, scale: 1.1 }, () => leaf(b, '#9be06a'));
    b.group({ y: -4, scale: 0.78 }, () => b.solid(HEART, '#ff7d7d', { depth: 4 }));
    b.fill(star(20, -21, 8, 2) + star(-24, -10, 5, 1.5), '#fffbe0');
  }),
  icon(
    'bag',
    (b) => {
      b.cord('M-12 -17Q0 -35 12 -17', '#7a4724', 4);
      b.solid('M-21 -16H21Q30 26 16 26H-16Q-30 26 -21 -16Z', '#b9773a', { depth: 3 });
      b.solid('M-23 -12Q-23 -19 -16 -19H16Q23 -19 23 -12Q24 7 0 8Q-24 7 -23 -12Z', '#d99a52');
      b.solid(box(-4, -19, 8, 36, 2), '#7a4724', { depth: 1, outline: 0.8 });
      b.metal(box(-7, 1, 14, 11, 3) + box(-3, 4.5, 6, 4, 1));
    },
    40,
  ),
  icon(
    'journal',
    (b) =>
      b.group({ turn: -8 }, () => {
        b.solid(box(-19, -20, 41, 46, 4), '#f3dfae');
        b.solid('M6 18H14V31L10 27L6 31Z', '#d5352b', { depth: 0, outline: 0.8 });
        b.solid(box(-22, -26, 44, 45, 4), '#2f7a6a', { inside: () => b.fill(box(-22, -26, 8, 46), '#00000044') });
        b.line(box(-10, -21, 27, 35, 2), '#f3c861', 1.3);
        b.metal(star(3.5, -3.5, 11, 4));
      }),
    40,
  ),
  icon('settings', (b) => b.metal(polygon(cog) + oval(0, 0, 9), '#cfc6b4', { outline: 1.6, depth: 2.5 }), 40),
  icon(
    'cross',
    (b) => b.group({ turn: 45 }, () => b.metal('M-5 -24H5V-5H24V5H5V24H-5V5H-24V-5H-5Z', '#ffe9b0', { outline: 2.4 })),
    24,
  ),
  icon('tick', (b) => b.solid('M-26 2L-16 -7L-6 6L19 -24L28 -16L-6 24Z', '#7fcb45', { outline: 2.6, depth: 3 }), 28),
  icon('up', (b) => b.solid('M0 -22L24 18H-24Z', '#7fdc55', { depth: 4, outline: 3 }), 14),
  icon('down', (b) => b.solid('M0 22L24 -18H-24Z', '#ff6a55', { depth: 4, outline: 3 }), 14),
  icon('bullet', (b) => b.metal(star(0, 0, 26, 15), BRASS, { outline: 3, depth: 3 }), 16),
  icon('pointer', (b) => b.metal('M0 -28L22 16L0 6L-22 16Z', '#ffd04a', { outline: 2.6, depth: 3 }), 28),
  icon('coin', coin, 24),
  ...animation(
    'coin-spin',
    8,
    28,
    28,
    centred(28, (b, phase) => coin(b, Math.max(0.2, Math.abs(Math.cos(phase * Math.PI))))),
  ),
  ...animation(
    'quest',
    8,
    44,
    44,
    centred(44, (b, phase) => {
      b.glow(0, 0, 29 + 3 * Math.sin(phase * TAU), '#ffd04a');
      b.group({ y: 2.5 * Math.sin(phase * TAU) }, () => {
        b.metal('M-8 -22Q0 -27 8 -22L4 7H-4Z', '#ffd04a', { outline: 2, depth: 2 });
        b.metal(oval(0, 18, 5.5), '#ffd04a', { outline: 2, depth: 2 });
      });
    }),
  ),
];
