// Frames, buttons, slots and bars.
import { BRASS, box, darker, INK, lighter, oval, polygon, star, TAU, times, WOOD } from './brush.js';
import { sprite } from './sheet.js';

const PAPER = '#f1dcab';
const LEATHER = '#3a2317';

function brassCorner(b) {
  const plate =
    'M2 7Q2 2 7 2H44Q50 2 54 8Q48 9 46 15Q40 19 33 15Q27 15 26 21Q27 27 21 26Q15 27 15 33Q19 40 15 46Q9 48 8 54Q2 50 2 44Z';
  b.group({ x: 1, y: 1.5 }, () => b.fill(plate, '#00000090', 1.5));
  b.metal(plate);
  for (const scroll of ['M21 7Q30 4 35 9Q38 13 41 10Q43 7 39 6.5', 'M7 21Q4 30 9 35Q13 38 10 41Q7 43 6.5 39']) {
    b.group({ x: 0.5, y: 0.6 }, () => b.line(scroll, '#fff1b8', 1));
    b.line(scroll, '#6b3d0e', 1.1);
  }
  b.metal(oval(13, 13, 7.5));
  b.gem(13, 13, 4.6, '#c62f2a');
}

function frame(b) {
  const size = 208;
  const beam = () => {
    b.group(
      {
        clip: polygon([
          [0, 0],
          [size, 0],
          [size - 21, 21],
          [21, 21],
        ]),
      },
      () => {
        b.fill(box(4, 4, size - 8, 16, 3), b.linear(0, 4, 0, 20, '#b47a42', '#8a5229', WOOD, '#6a3b1d', '#42220f'));
        b.group({ clip: box(4, 4, size - 8, 16) }, () => b.grain(0, 4, size, 16));
        b.line(`M0 9.300H${size}M0 15.300H${size}`, '#e9b77355', 0.7);
        b.line(`M0 8.500H${size}M0 14.500H${size}`, '#2a1408aa', 0.9);
        b.line(`M0 19H${size}`, BRASS, 1.5);
      },
    );
  };
  b.group({ clip: box(20, 20, size - 40, size - 40) }, () =>
    b.line(box(19, 19, size - 38, size - 38), '#3a1a08bb', 7, 5),
  );
  times(4, (side) =>
    b.group({ x: size / 2, y: size / 2, turn: 90 * side }, () => b.group({ x: -size / 2, y: -size / 2 }, beam)),
  );
  b.line(box(4, 4, size - 8, size - 8, 3) + box(20.3, 20.3, size - 40.6, size - 40.6), INK, 1.3);
  b.corners(size, size, () => brassCorner(b));
}

function mottle(b, width, height, count) {
  times(count, () => {
    const color = b.random() < 0.55 ? '#b9833f' : '#fffbe2';
    b.glow(b.random(0, width), b.random(0, height), b.random(8, width / 5), color, '16');
  });
}

function parchment(b) {
  b.fill(box(0, 0, 256, 192), b.radial(128, 90, 190, '#f9ebc4', PAPER, '#d9b574'));
  mottle(b, 256, 192, 90);
  times(260, () => {
    const fibre = `M${b.random(0, 256)} ${b.random(0, 192)}q${b.random(-2, 2)} ${b.random(-1, 1)} ${b.random(-3, 3)} ${b.random(-2, 2)}`;
    b.line(fibre, '#8a5a2414', 0.3);
  });
}

/** A slip of paper with worn edges. */
const card = (color, edge) => (b) => {
  const wear = () => b.random(-0.5, 0.5);
  const path = polygon([
    ...times(12, (i) => [5 + i * 10, 3 + wear()]),
    ...times(6, (i) => [117 + wear(), 6 + i * 10]),
    ...times(12, (i) => [115 - i * 10, 59 + wear()]),
    ...times(6, (i) => [3 + wear(), 56 - i * 10]),
  ]);
  b.group({ y: 1.5 }, () => b.fill(path, '#4a260c70', 2));
  b.fill(path, color);
  b.group({ clip: path }, () => b.line(path, '#b9833f66', 5, 5));
  b.line(path, edge, 1);
};

const leather = (b) => {
  b.solid(box(1.5, 1.5, 93, 93, 7), LEATHER, { depth: 0, shine: 0.04 });
  b.group({ clip: box(1.5, 1.5, 93, 93, 7) }, () => b.line(box(1, 2, 94, 96, 7), '#0d0502cc', 7, 5));
  b.line(box(1.5, 1.5, 93, 93, 7), '#a9773f', 1.2);
  b.line(box(5.5, 5.5, 85, 85, 4), '#c9975533', 0.8);
};

const plaque = (b) => {
  b.fill(box(2, 2, 76, 76, 6), b.linear(0, 0, 0, 80, '#3a2216fa', '#1f110bfa'));
  b.line(box(2.5, 2.5, 75, 75, 6), INK, 4);
  b.line(box(2.5, 2.5, 75, 75, 6), b.linear(0, 0, 0, 80, '#f5d488', '#a9702a'), 1.6);
  b.line(box(6.5, 6.5, 67, 67, 3), '#dba23e44', 0.7);
  b.corners(80, 80, () => {
    b.metal('M1.5 4Q1.5 1.5 4 1.500H16Q13 6 8.5 5.500Q9 9 5.5 8.500Q6 13 1.5 16Z', BRASS, { outline: 0.7, depth: 0.6 });
  });
};

function ribbon(b) {
  b.mirrored(120, () => {
    b.solid('M3 17H44V52H3L15 35Z', '#8c1f1d');
    b.line('M11 21H40M11 48H40', '#e8b54f', 1);
    b.solid('M28 43H44V52Z', '#45100f', { depth: 0 });
  });
  b.fill(box(28, 8, 184, 39), '#00000070', 2);
  b.solid(box(28, 4, 184, 40, 2), '#b22d26', { shine: 0.2, depth: 1.5 });
  b.line('M29 8.500H211M29 39.500H211', '#f3c861', 1.4);
  b.mirrored(120, () => b.metal(star(40, 24, 6, 2.4), BRASS, { outline: 0.6, depth: 0.5 }));
}

const button =
  (color, { trim = BRASS, isDown = false } = {}) =>
  (b) => {
    const shape = (by) =>
      polygon(
        [
          [9, by],
          [111, by],
          [120 - by, 9],
          [120 - by, 36],
          [111, 45 - by],
          [9, 45 - by],
          [by, 36],
          [by, 9],
        ].map(([x, y]) => [
          x === 9 ? 8 + by / 2 : x === 111 ? 112 - by / 2 : x,
          y === 9 ? 8 + by / 2 : y === 36 ? 37 - by / 2 : y,
        ]),
      );
    if (!isDown) b.group({ y: 2.5 }, () => b.fill(shape(1.5), '#1d0c04aa', 1));
    b.group({ y: isDown ? 2 : 0 }, () => {
      b.solid(shape(1.5), trim, { shine: 0.5, depth: 1, outline: 1.1 });
      const inside = () => {
        b.group({ alpha: 0.6 }, () => b.grain(0, 4, 120, 38));
        if (!isDown) b.fill(box(0, 0, 120, 21), '#ffd98a14');
      };
      b.solid(shape(5), color, { shine: 0.12, depth: isDown ? -2 : 1.8, outline: 0.8, inside });
      b.mirrored(60, () => b.metal(oval(11, 22.5, 1.8), trim, { outline: 0.5, depth: 0.4 }));
    });
  };

const buttons = (name, color, lit) => [
  sprite(name, 120, 48, button(color), [16, 12]),
  sprite(`${name}-hover`, 120, 48, button(lit, { trim: '#ffd873' }), [16, 12]),
  sprite(`${name}-pressed`, 120, 48, button(darker(color, 0.2), { isDown: true }), [16, 12]),
];

const tab = (color, trim) => (b) => {
  const path = 'M2 46V12Q2 2 12 2H68Q78 2 78 12V46Z';
  b.solid(path, color, { shine: 0.1, inside: () => b.group({ alpha: 0.5 }, () => b.grain(0, 2, 80, 42)) });
  b.line('M5.5 44V13Q5.5 5.5 13 5.500H67Q74.5 5.5 74.5 13V44', trim, 1.1);
  b.fill(box(1, 34, 78, 10), b.linear(0, 34, 0, 44, '#1d0c0400', '#1d0c0466'));
};

const slot = (tint, trim) => (b) => {
  b.solid(box(1.5, 1.5, 57, 57, 7), trim, { depth: 1, outline: 1, shine: 0.35 });
  b.fill(box(4, 4, 52, 52, 5), b.radial(30, 36, 38, tint, darker(tint, 0.5), '#1a0e0a'));
  b.group({ clip: box(4, 4, 52, 52, 5) }, () => b.line(box(3.5, 4.5, 54, 55, 5), '#000000aa', 3, 2));
  b.line(box(4, 4, 52, 52, 5), INK, 0.9);
  b.corners(60, 60, () => b.solid('M3.5 3.500H11L3.5 11Z', trim, { depth: 0, outline: 0.4 }));
};

function focus(b) {
  b.line(box(5, 5, 46, 46, 6), '#ffb52e', 5, 3);
  // The dark edge shows on parchment, and the pale core on leather.
  b.line(box(5, 5, 46, 46, 6), '#5a2408', 4.6);
  b.line(box(5, 5, 46, 46, 6), '#fff0b0', 2.4);
  b.corners(56, 56, () => b.metal('M1.5 6Q1.5 1.5 6 1.500H17L13 6.500H8Q6.5 6.5 6.5 8V13L1.5 17Z', '#ffd45e'));
}

const ring = (size, width, studs) => (b) => {
  const [c, outer] = [size / 2, size / 2 - 2];
  const band = (from, to) => oval(c, c, from) + oval(c, c, to);
  b.group({ clip: oval(c, c, outer) }, () => b.line(oval(c, c, outer - width), '#000000aa', 4, 3));
  b.metal(band(outer, outer - width));
  if (width > 6) b.solid(band(outer - 2.5, outer - width + 2.5), WOOD, { depth: -0.8, outline: 0.4 });
  times(studs, (index) => {
    const [angle, reach] = [(index * TAU) / studs, outer - width / 2];
    b.metal(star(c + reach * Math.sin(angle), c - reach * Math.cos(angle), width * 0.62, width * 0.36), BRASS, {
      outline: 0.6,
      depth: 0.5,
    });
  });
};

const orb = (color) => (b) => {
  b.solid(oval(28, 28, 24), color, { depth: 0, inside: () => b.grain(0, 0, 56, 56) });
  ring(56, 4, 0)(b);
};

const bar = (color) => (b) => {
  b.fill(box(0, 0, 64, 14, 3), b.linear(0, 0, 0, 14, lighter(color, 0.35), color, darker(color, 0.4)));
  b.fill(box(2, 1.5, 60, 3, 1.5), '#ffffff50');
};

function trough(b) {
  b.metal('M1.5 11L8 1.500H72L78.5 11L72 20.500H8Z');
  b.solid(box(8, 4, 64, 14, 3), '#24130d', { depth: 0, outline: 0.7, shine: 0 });
}

function divider(b) {
  b.mirrored(120, () => {
    b.fill('M2 7L104 5.900V8.100Z', '#9a6a2c');
    b.line('M94 7Q101 0 107 4.500Q109 8 104 7M94 7Q101 14 107 9.5', '#9a6a2c', 1);
  });
  b.metal(star(120, 7, 6, 3.6), BRASS, { outline: 0.6, depth: 0.5 });
}

function stickBase(b) {
  b.fill(oval(64, 64, 60), b.radial(64, 64, 60, '#1d0c0430', '#1d0c0490'));
  b.line(oval(64, 64, 60), '#2a1408aa', 5);
  b.line(oval(64, 64, 60), '#e9be66cc', 2.2);
  b.line(oval(64, 64, 42), '#e9be6644', 1);
  times(4, (side) => b.group({ x: 64, y: 64, turn: 90 * side }, () => b.fill('M0 -55L7 -46H-7Z', '#f5d488cc')));
}

export const chrome = [
  sprite('frame', 208, 208, frame, 56),
  sprite('parchment', 256, 192, parchment),
  sprite('card', 120, 64, card('#fbf0d0', '#a9773f'), 12),
  sprite('card-lit', 120, 64, card('#ffe49a', '#9c5a14'), 12),
  sprite('leather', 96, 96, leather, 16),
  sprite('plaque', 80, 80, plaque, 18),
  sprite('ribbon', 240, 56, ribbon, [52, 0]),
  ...buttons('button', '#7a3d18', '#a8561a'),
  ...buttons('button-green', '#356f22', '#478f22'),
  sprite('button-disabled', 120, 48, button('#6f6256', { trim: '#a1937c' }), [16, 12]),
  sprite('tab', 80, 44, tab('#4a2610', '#c9975544'), [14, 14, 14, 10]),
  sprite('tab-hover', 80, 44, tab('#7a3d18', '#f3c86199'), [14, 14, 14, 10]),
  sprite('tab-active', 80, 44, tab('#b22d26', '#f3c861'), [14, 14, 14, 10]),
  sprite('slot', 60, 60, slot('#4a3020', '#6f4a2a'), 12),
  sprite('slot-common', 60, 60, slot('#6e5238', '#97764e'), 12),
  sprite('slot-fine', 60, 60, slot('#4a7a35', '#74a848'), 12),
  sprite('slot-rare', 60, 60, slot('#33659e', '#5897d6'), 12),
  sprite('slot-epic', 60, 60, slot('#7d3fa3', '#b877dd'), 12),
  sprite('focus', 56, 56, focus, 19),
  sprite('portrait-ring', 104, 104, ring(104, 10, 8)),
  sprite('ring', 68, 68, ring(68, 5, 4)),
  sprite('orb', 56, 56, orb('#5c351b')),
  sprite('orb-red', 56, 56, orb('#a82a24')),
  sprite('trough', 80, 22, trough, [12, 0]),
  sprite('bar-red', 64, 14, bar('#d5352b'), [5, 0]),
  sprite('bar-blue', 64, 14, bar('#3585d6'), [5, 0]),
  sprite('bar-gold', 64, 14, bar('#e9a92f'), [5, 0]),
  sprite('thumb', 14, 44, (b) => b.solid(box(1.5, 1.5, 11, 41, 5), BRASS, { outline: 1, depth: 1.5 }), [0, 8]),
  sprite('knob', 28, 28, (b) => {
    b.metal(oval(14, 14, 12));
    b.gem(14, 14, 6.5, '#c62f2a');
  }),
  sprite('stick-base', 128, 128, stickBase),
  sprite('stick-knob', 56, 56, (b) => {
    orb(WOOD)(b);
    b.metal(star(28, 28, 14, 5));
  }),
  sprite('divider', 240, 14, divider),
];
