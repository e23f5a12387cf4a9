// The villagers and the slimes. One head serves both a portrait and a figure.
import { BRASS, box, darker, lighter, oval, TAU, times, WOOD } from './brush.js';
import { GEAR } from './items.js';
import { animation, sprite } from './sheet.js';

const FACE = 'M-23 -8Q-24 -30 0 -30Q24 -30 23 -8Q24 12 12 21Q0 29 -12 21Q-24 12 -23 -8Z';

const CAST = {
  hero: {
    skin: '#f6c79a',
    eyes: '#2f8a5a',
    brows: '#7a2c12',
    coat: '#2f6f8f',
    cape: '#b9332a',
    sky: '#5f9c86',
    behind(b) {
      b.solid('M16 -28Q42 -36 41 -6Q40 12 47 22Q26 22 26 -2Z', '#a8431c');
      b.solid('M-28 10Q-36 -38 0 -39Q36 -38 28 10L22 20H-22Z', '#a8431c');
    },
    front(b) {
      b.solid(
        'M-27 8Q-35 -38 0 -39Q35 -38 27 8Q20 -2 18 -15Q13 -10 6 -9Q10 -15 8 -21Q-2 -8 -15 -8Q-11 -13 -11 -17Q-21 -9 -27 8Z',
        '#c85a24',
        {
          inside: () => b.line('M-20 -23Q-13 -32 -3 -33M-9 -22Q-3 -26 1 -31M13 -31Q20 -27 22 -19', '#ffb36b99', 2),
        },
      );
      b.gem(23, -27, 3.6, '#ffcf55');
      b.fill(oval(-14, 11, 0.6) + oval(-11, 12.5, 0.6) + oval(14, 11, 0.6) + oval(11, 12.5, 0.6), '#b5683a');
    },
    held: (b) =>
      b.group({ x: 17, y: -27, turn: -25, scale: 0.42 }, () =>
        GEAR.sword(b, { metal: '#dfe8f0', trim: BRASS, cloth: WOOD, jewel: '#d5352b' }),
      ),
  },
  elder: {
    skin: '#e9b78c',
    eyes: '#4a7ab5',
    brows: '#f4efe6',
    coat: '#54408f',
    cape: '#3c2d6b',
    sky: '#c08a4a',
    behind: (b) => b.solid('M-26 -16H26Q36 10 28 26H-28Q-36 10 -26 -16Z', '#cfc9c4'),
    front(b) {
      b.solid('M-23 5Q-14 15 0 11Q14 15 23 5Q27 32 0 53Q-27 32 -23 5Z', '#eee9e2', {
        depth: 3,
        inside: () => b.line('M-13 24Q-11 34 -5 41M0 27V44M13 24Q11 34 5 41', '#9b8f8f77', 1.1),
      });
      b.line('M-4 20Q0 23 4 20', '#7a3a2a', 1.6);
      b.mirrored(0, () => b.solid('M0 11Q10 8 18 20Q6 22 0 15Z', '#fbf8f2', { depth: 1, outline: 0.7 }));
      b.solid(oval(0, 8, 4.6, 4), '#e59d7a', { depth: 1, outline: 0.6 });
      b.solid('M-41 -14Q-30 -27 0 -28Q30 -27 41 -14Q0 -20 -41 -14Z', '#463479');
      b.solid('M-23 -24Q-17 -52 6 -55Q24 -55 31 -41Q20 -46 15 -42Q21 -33 23 -24Q0 -19 -23 -24Z', '#5f49a3', {
        depth: 3,
      });
      b.metal('M-23 -24L-21 -30Q0 -26 21 -30L23 -24Q0 -19 -23 -24Z');
      b.gem(0, -25, 3.4, '#25b5b0');
    },
    held(b) {
      b.cord('M19 -1L21 -50', WOOD, 2.4);
      b.glow(21, -53, 10, '#7fe8e0');
      b.gem(21, -53, 4, '#25b5b0');
    },
  },
  merchant: {
    skin: '#b97a4e',
    eyes: '#6b3a14',
    brows: '#2e1a18',
    coat: '#ecd9ae',
    cape: '#2f7a5a',
    sky: '#b5563f',
    behind: (b) => b.solid(b.cloud(0, 0, 32, 30, 13), '#3a221f'),
    front(b) {
      b.mirrored(0, () => {
        b.cord(oval(25, 14, 4.5), '#f5c451', 1.4);
        b.solid('M2 -22Q10 -8 19 -11Q20 -3 25 0L26 -22Z', '#3a221f', { depth: 1 });
      });
      b.solid('M18 -33Q30 -50 38 -38Q34 -31 26 -29Q42 -30 41 -17Q29 -17 20 -27Z', '#d9922a');
      b.solid('M-27 -10Q-32 -40 0 -40Q32 -40 27 -10Q18 -22 0 -22Q-18 -22 -27 -10Z', '#eeae35', {
        depth: 3,
        inside: () => b.line('M-29 -18Q0 -40 29 -18', '#b9332a', 3.4),
      });
      times(5, (i) => b.metal(oval(i * 8 - 16, -20 + (i - 2) ** 2, 2.1), BRASS, { outline: 0.5, depth: 0.4 }));
    },
  },
};

function head(b, { skin, eyes, brows, front }) {
  b.mirrored(0, () => b.solid(oval(23, 3, 4.5, 6), skin, { depth: 1, outline: 1 }));
  b.solid(FACE, skin, {
    depth: 2.6,
    shine: 0.1,
    outline: 1.1,
    inside: () => b.fill(oval(0, -24, 30, 16), '#7a2c1233', 3),
  });
  b.mirrored(0, () => {
    const eye = 'M5 4Q5 -4 11 -4Q17 -4 17.5 3Q12 8 5 4Z';
    b.glow(14, 11, 7, '#e8543f', '55');
    b.fill(eye, '#fffaf0');
    b.group({ clip: eye }, () => {
      b.fill(oval(10.6, 1.4, 4, 5), b.linear(0, -4, 0, 6, darker(eyes, 0.6), lighter(eyes, 0.2)));
      b.fill(oval(10.6, 1.2, 2, 2.6), '#1c0f0c');
    });
    b.line('M5 2Q6 -4 11 -4Q16 -4 18.5 2', '#2a1408', 1.7);
    b.line('M6 -8Q11 -11 17 -7.5', brows, 2);
  });
  b.fill(oval(-12, -0.6, 1.4) + oval(9.2, -0.6, 1.4), '#ffffff');
  b.line('M-1.5 10.500Q0.5 12 2.2 10', darker(skin, 0.45), 1.1);
  b.solid('M-6 15.500Q0 17.5 6 15Q4 21 0 20.500Q-4 20.5 -6 15.500Z', '#a83a34', {
    depth: 0,
    outline: 0.4,
    inside: () => b.fill(box(-6, 14, 12, 3.8), '#fffaf0'),
  });
  front(b);
}

const portrait = (person) => (b) => {
  b.fill(box(0, 0, 128, 128), b.radial(64, 52, 84, lighter(person.sky, 0.55), person.sky, darker(person.sky, 0.6)));
  b.group({ x: 64, y: 63, scale: 1.12 }, () => {
    person.behind(b);
    b.solid('M-44 62Q-44 33 -10 29H10Q44 33 44 62Z', person.coat, { depth: 3 });
    b.solid('M-8 18H8V30Q0 41 -8 30Z', darker(person.skin, 0.18), { depth: 0, outline: 1 });
    b.mirrored(0, () =>
      b.solid('M0 43Q10 36 11 26Q42 28 47 56Q20 58 0 43Z', person.cape, {
        depth: 2.5,
        inside: () => b.line('M2 41Q22 54 47 52', '#f3c861', 1.4),
      }),
    );
    b.metal(oval(0, 43, 5.5));
    b.gem(0, 43, 2.8, person.eyes);
    head(b, person);
  });
};

/** Stands on the origin. `stride` runs from -1 to 1. */
function figure(b, person, stride) {
  b.fill(oval(0, -1, 16, 5), '#1d240c55', 1.5);
  const bob = -1.6 * Math.abs(stride);
  const atHead = { y: bob - 44, scale: 0.53 };
  b.solid(
    `M-10 ${bob - 32}H10Q17 -18 ${17 + stride} -7Q0 -3 ${stride - 17} -7Q-17 -18 -10 ${bob - 32}Z`,
    darker(person.cape, 0.15),
    { outline: 1 },
  );
  for (const side of [-1, 1])
    b.solid(box(side * 5 - 3.6, -12 - Math.max(0, side * stride) * 4, 7.2, 11, 3), '#5a3219', { depth: 1, outline: 1 });
  b.group(atHead, () => person.behind(b));
  b.group({ y: bob }, () => {
    b.solid('M-8 -32H8L12 -10Q0 -6 -12 -10Z', person.coat, {
      outline: 1,
      inside: () => b.fill(box(-14, -19, 28, 3.5), '#4a2814'),
    });
    b.metal(box(-2.5, -19.7, 5, 5, 1), BRASS, { outline: 0.5, depth: 0.4 });
    person.held?.(b);
    for (const side of [-1, 1]) {
      b.cord(`M${side * 9} -28L${side * 13} ${side * stride * 2 - 21}`, person.coat, 4.5);
      b.solid(oval(side * 13.5, side * stride * 2 - 18, 2.8), person.skin, { depth: 0.6, outline: 0.8 });
    }
    b.solid('M-11 -32H11Q9 -24 0 -24Q-9 -24 -11 -32Z', person.cape, { depth: 1, outline: 0.8 });
  });
  b.group(atHead, () => head(b, person));
}

function slime(b, phase) {
  const squash = 0.08 * Math.sin(phase * TAU);
  b.fill(oval(26, 40, 21, 5), '#1d240c55', 1.5);
  b.group({ x: 26, y: 41, scaleX: 1 + squash, scaleY: 1 - squash }, () => {
    b.solid('M-20 -8Q-20 -22 -7 -27Q-1 -30 2 -35Q5 -29 10 -26Q21 -20 20 -8Q19 0 0 0Q-19 0 -20 -8Z', '#45c2b0', {
      depth: 3.5,
    });
    b.line('M-14 -15Q-12 -21 -7 -23', '#ffffffcc', 2.4);
    b.mirrored(0, () => {
      b.fill(oval(6.5, -12, 2.4, 3.2), '#12302e');
      b.line('M3.5 -16L10 -18.5', '#12302e', 1.3);
    });
    b.fill(oval(-7.2, -13, 0.9) + oval(5.8, -13, 0.9), '#ffffff');
    b.line('M-2.5 -6Q0 -8 2.5 -6', '#12302e', 1.2);
  });
}

const standing =
  (person) =>
  (b, phase = 0) =>
    b.group({ x: 32, y: 76 }, () => figure(b, person, Math.sin(phase * TAU)));

export const people = [
  ...Object.entries(CAST).flatMap(([name, person]) => [
    sprite(`portrait-${name}`, 128, 128, portrait(person)),
    sprite(name, 64, 82, standing(person)),
  ]),
  sprite('hero-large', 128, 164, (b) => b.group({ scale: 2 }, () => standing(CAST.hero)(b))),
  ...animation('hero-walk', 6, 64, 82, standing(CAST.hero)),
  ...animation('slime', 6, 52, 47, slime),
];
