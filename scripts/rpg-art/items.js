// What a bag can hold. Each is drawn about the origin, within 30 units of it.
import { BRASS, box, darker, lighter, oval, star, WOOD } from './brush.js';
import { sprite } from './sheet.js';

const MATERIALS = {
  iron: { metal: '#a7b1bd', trim: '#8a6a45', cloth: '#7a4a2a', jewel: '#4fae4a' },
  bronze: { metal: '#d98a45', trim: '#f0c560', cloth: '#2f7a6a', jewel: '#25b5b0' },
  silver: { metal: '#c4e2f7', trim: '#e9eef5', cloth: '#35529c', jewel: '#3f86f0' },
  ember: { metal: '#f0603a', trim: '#ffcf55', cloth: '#4a2038', jewel: '#ffb52e' },
};

export const GEAR = {
  sword: (b, { metal, trim, cloth, jewel }) =>
    b.group({ turn: 45 }, () => {
      b.solid('M0 -37L6.5 -27L5.5 13H-5.500L-6.5 -27Z', metal, {
        depth: 1,
        inside: () => {
          b.fill(box(0, -40, 9, 60), `${darker(metal, 0.5)}66`);
          b.line('M0 -28V10', lighter(metal, 0.8), 1);
        },
      });
      b.solid(box(-3, 15, 6, 14, 1), cloth, { depth: 1, inside: () => b.line('M-3 20l6 -1M-3 24l6 -1', '#00000066') });
      b.metal('M-15 9Q-8 13 0 10Q8 13 15 9Q16 18 5 17L0 20L-5 17Q-16 18 -15 9Z', trim);
      b.metal(oval(0, 31, 4), trim);
      b.gem(0, 14.5, 2.6, jewel);
    }),
  axe: (b, { metal, trim, cloth }) =>
    b.group({ turn: 35, x: -1, y: 2 }, () => {
      b.solid(box(-2.8, -29, 5.6, 60, 2.5), WOOD, { depth: 1.3 });
      b.solid(box(-3.4, 13, 6.8, 14, 1), cloth, { depth: 1 });
      b.mirrored(0, () => {
        b.metal('M3 -19Q11 -19 15 -29Q29 -13 15 4Q11 -7 3 -8Z', metal);
        b.line('M16 -24Q24.5 -13 16 -1', '#ffffffbb', 1.4);
      });
      b.metal(box(-4.5, -21, 9, 15, 2), trim);
    }),
  staff: (b, { metal, trim, jewel }) =>
    b.group({ turn: 40 }, () => {
      b.solid('M-3 -12H3L2 35H-2Z', WOOD, { depth: 1 });
      b.glow(0, -22, 17, jewel);
      b.mirrored(0, () => b.metal('M0 -8Q-17 -15 -7 -33Q-11 -18 0 -14Z', metal));
      b.gem(0, -23, 6.5, jewel);
      for (const y of [-10, 27]) b.metal(box(-4, y, 8, 5, 1.5), trim);
    }),
  shield: (b, { metal, trim, cloth }) => {
    const face = 'M0 -27Q11 -20 23 -21Q26 14 0 28Q-26 14 -23 -21Q-11 -20 0 -27Z';
    b.metal(face, metal);
    b.group({ scale: 0.79 }, () =>
      b.solid(face, cloth, { depth: -2, inside: () => b.fill(box(0, -30, 30, 60), '#00000033') }),
    );
    b.metal(star(0, -1, 14, 5), trim);
  },
  helm: (b, { metal, trim, cloth, jewel }) => {
    b.solid('M-2 -17Q-4 -31 12 -28Q24 -25 25 -10Q17 -21 5 -16Z', lighter(cloth, 0.15));
    b.fill(box(-15, -4, 30, 22, 5), '#1c0f0c');
    b.metal('M-20 3Q-21 -20 0 -20Q21 -20 20 3L21 19L8 27V12L14 7V3L3 5L0 17L-3 5L-14 3V7L-8 12V27L-21 19Z', metal, {
      depth: 2,
    });
    b.metal('M-20.5 -5Q0 -10 20.5 -5V0Q0 -5 -20.5 0Z', trim);
    b.gem(0, -5.5, 3.4, jewel);
  },
  armour: (b, { metal, trim, cloth, jewel }) => {
    b.solid('M-14 12H14L18 27Q0 31 -18 27Z', cloth);
    b.metal('M-8 -23Q0 -15 8 -23L19 -19Q19 0 13 15H-13Q-19 0 -19 -19Z', metal, { depth: 2.5 });
    b.line('M0 -14V12M-13 0Q-6 4 0 -1Q6 4 13 0', `${darker(metal, 0.6)}99`, 1.1);
    b.mirrored(0, () => b.metal('M12 -22Q28 -25 28 -6Q17 -5 12 -22Z', trim));
    b.solid(box(-15, 12, 30, 6, 2), '#5a3219', { depth: 1 });
    b.metal(box(-4, 11, 8, 8, 2), trim);
    b.gem(0, -9, 3, jewel);
  },
  boots: (b, { metal, trim, cloth }) => {
    for (const [x, y, shade] of [
      [8, -4, 0.3],
      [-6, 3, 0],
    ])
      b.group({ x, y }, () => {
        b.solid('M-15 -18H3L2 5Q19 9 19 21H-16Q-13 3 -15 -18Z', darker(cloth, shade));
        b.metal('M6 7Q19 10 19 21H4Q2 13 6 7Z', darker(metal, shade));
        b.solid(box(-17, 20, 37, 4, 1.5), '#3a2214', { depth: 0.7 });
        b.metal('M-18 -22H6L4 -11H-16Z', darker(metal, shade));
        b.metal(box(-14, 0, 16, 3.5, 1), trim, { outline: 0.6 });
      });
  },
  amulet: (b, { metal, trim, jewel }) => {
    b.cord('M0 0Q-23 -15 -14 -24Q0 -31 14 -24Q23 -15 0 0', trim, 2);
    b.metal(star(0, 11, 18, 12, 8), metal);
    b.gem(0, 11, 8, jewel);
  },
};

const potion = (color) => (b) => {
  const flask = 'M-6 -19H6V-9Q20 -3 20 10Q19 27 0 27Q-19 27 -20 10Q-20 -3 -6 -9Z';
  b.solid(box(-5, -28, 10, 10, 2), '#b98550', { depth: 1 });
  b.solid(flask, '#b9d8d9', {
    inside: () => {
      b.fill('M-22 2Q-10 -3 0 1T22 0V30H-22Z', b.radial(3, 16, 22, lighter(color, 0.4), color, darker(color, 0.4)));
      b.fill(oval(6, 10, 2) + oval(1, 17, 1.3) + oval(10, 16, 1), '#ffffff88');
    },
  });
  b.line('M-14 10Q-14 1 -7 -3', '#ffffffdd', 2.6);
  b.metal(box(-8.5, -21, 17, 5, 2.5));
};

export const leaf = (b, color) =>
  b.solid('M0 0Q-11 -12 0 -28Q11 -12 0 0Z', color, {
    depth: 1.5,
    outline: 1,
    inside: () => b.line('M0 0V-23M0 -8l-4 -4M0 -13l4 -4', `${lighter(color, 0.6)}bb`, 0.8),
  });

export const GOODS = {
  potion: potion('#e0302f'),
  tonic: potion('#2f7fe8'),
  apple(b) {
    b.cord('M0 -12Q0 -20 4 -24', WOOD, 2.5);
    b.solid('M0 -13Q20 -23 22 1Q20 28 0 23Q-20 28 -22 1Q-20 -23 0 -13Z', '#d63a2a', { depth: 4 });
    b.group({ x: 2, y: -17, turn: 70, scale: 0.7 }, () => leaf(b, '#5da838'));
    b.line('M-15 0Q-15 -8 -9 -10', '#ffffffaa', 3);
  },
  bread: (b) =>
    b.group({ turn: -25 }, () => {
      b.solid('M-27 5Q-27 -15 0 -15Q27 -15 27 5Q27 15 0 15Q-27 15 -27 5Z', '#d08a3a', { depth: 4 });
      for (const x of [-13, -1, 11])
        b.solid(`M${x} 3Q${x - 3} -7 ${x + 4} -12Q${x + 6} -3 ${x} 3Z`, '#fbe3a8', { depth: 0, outline: 0.4 });
    }),
  moonbell(b) {
    b.glow(0, -4, 29, '#9fd0ff', '66');
    for (const turn of [-50, 45]) b.group({ x: -2, y: 27, turn, scale: 0.85 }, () => leaf(b, '#4f9a4a'));
    b.cord('M-2 27Q-6 -26 12 -23M-3 0Q-9 -14 -16 -11', '#5da848', 2);
    for (const [x, y, scale] of [
      [13, -23, 1.1],
      [-16, -11, 0.8],
    ])
      b.group({ x, y, scale }, () => {
        b.gem(0, 18, 2.8, '#ffe27a');
        b.solid('M0 0Q9 0 8 11L12 18L5 16L0 19L-5 16L-12 18L-8 11Q-9 0 0 0Z', '#94bcff');
      });
  },
  mushroom(b) {
    b.solid('M-7 0H7Q12 26 0 26Q-12 26 -7 0Z', '#f1e0bd', { depth: 3 });
    b.solid('M-26 3Q-22 -24 0 -24Q22 -24 26 3Q0 13 -26 3Z', '#cf4a2a', {
      depth: 3,
      inside: () =>
        b.fill(oval(-11, -9, 5, 4) + oval(7, -15, 4, 3) + oval(15, -2, 4.5, 3.5) + oval(-1, 1, 3, 2.5), '#fff1d6'),
    });
  },
  crystal(b) {
    for (const [x, turn, scale] of [
      [-7, -32, 0.72],
      [8, 30, 0.65],
      [0, 2, 1],
    ])
      b.group({ x, y: 22, turn, scale }, () =>
        b.solid('M-6 0L-10 -35L0 -49L10 -35L6 0Z', '#b06ae6', {
          depth: 1,
          inside: () => {
            b.fill('M0 -49L3 -33L2 0H12V-40Z', '#3a146655');
            b.line('M-10 -35L3 -33L10 -35M0 -49L3 -33', '#ffffff88', 0.9);
          },
        }),
      );
    b.solid('M-18 27L-13 18L2 16L15 19L19 27Z', '#7d7468');
  },
  jelly(b) {
    b.solid('M-24 14Q-25 -2 -10 -10Q-2 -15 2 -24Q8 -14 15 -8Q26 2 24 14Q22 23 0 23Q-22 23 -24 14Z', '#45c2b0', {
      depth: 4,
    });
    b.line('M-16 7Q-15 -1 -7 -5', '#ffffffcc', 3);
    b.fill(oval(9, 10, 3) + oval(2, 15, 1.6), '#ffffff66');
  },
  scroll: (b) =>
    b.group({ turn: -18 }, () => {
      b.solid(box(-16, -19, 32, 38), '#f3dfae', {
        inside: () => b.line('M-10 -9H10M-10 -3H8M-10 3H2', '#7a4724aa', 1.5),
      });
      for (const y of [-25, 16]) b.solid(box(-20, y, 40, 9, 4.5), '#e3c58a');
      b.solid(star(8, 10, 7, 6, 8), '#b92b26', { depth: 1, outline: 0.8 });
    }),
};

export function coin(b, width = 1) {
  b.group({ scaleX: width }, () => {
    b.metal(oval(0, 0, 26), '#f5bd38', { outline: 2.4, depth: 3 });
    b.solid(oval(0, 0, 18), '#e3a226', { outline: 0.7, depth: -2.5 });
    b.metal(star(0, 0, 14, 6), lighter(BRASS, 0.4), { outline: 0.8 });
  });
}

export const icon = (name, draw, size = 48) =>
  sprite(name, size, size, (b) => b.group({ x: size / 2, y: size / 2, scale: size / 64 }, () => draw(b)));

export const items = [
  ...Object.entries(GEAR).flatMap(([kind, draw]) =>
    Object.entries(MATERIALS).map(([material, colors]) => icon(`${kind}-${material}`, (b) => draw(b, colors))),
  ),
  ...Object.entries(GOODS).map(([kind, draw]) => icon(kind, draw)),
];
