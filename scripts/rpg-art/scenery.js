// The ground, and what stands on it.
import { box, darker, lighter, mix, oval, star, TAU, times, WOOD } from './brush.js';
import { flame } from './emblems.js';
import { GOODS } from './items.js';
import { animation, sprite } from './sheet.js';

const GRASS = '#7fa544';
const STONE = '#a89c88';
const shadow = (b, x, y, rx, ry) => b.fill(oval(x, y, rx, ry), '#1d2a0c60', 4);

function grass(b) {
  const size = 160;
  /** What crosses an edge comes back on the other side, so that tiles meet unseen. */
  const scatter = (count, draw) =>
    times(count, () => {
      const [x, y, chance] = [b.random(0, size), b.random(0, size), b.random()];
      times(9, (i) =>
        b.group({ x: x + ((i % 3) - 1) * size, y: y + (Math.floor(i / 3) - 1) * size }, () => draw(chance)),
      );
    });
  b.fill(box(0, 0, size, size), GRASS);
  scatter(46, (chance) => b.glow(0, 0, 14 + 22 * chance, chance < 0.5 ? '#b3c45a' : '#5a8a3a', '30'));
  scatter(80, (chance) =>
    b.line('M-2.5 0l-1 -3M0 0v-4.500M2.5 0l1.2 -3', chance < 0.55 ? '#55823488' : '#bcd26a88', 0.9),
  );
}

function dirt(b) {
  b.fill(b.cloud(44, 44, 31, 29, 11), '#cfa868', 5);
  times(7, () =>
    b.fill(
      oval(b.random(24, 64), b.random(24, 64), b.random(1, 2.6), b.random(0.8, 1.6)),
      b.random() < 0.5 ? '#a97f48aa' : '#ecd29aaa',
    ),
  );
}

function plaza(b) {
  b.fill(oval(130, 96, 122, 88), '#a88a58', 4);
  times(7, (course) => {
    const count = 6 + course * 6;
    times(count, (index) => {
      const [angle, reach] = [((index + course / 2) * TAU) / count, 17 + course * 16.5];
      if (course === 6 && b.random() < 0.3) return;
      const color = mix('#d3bf9a', b.random() < 0.5 ? '#a39a8c' : '#e0b684', b.random());
      b.group({ x: 130, y: 96, scaleY: 0.72 }, () =>
        b.group(
          { x: reach * Math.cos(angle), y: reach * Math.sin(angle), turn: (angle * 360) / TAU + b.random(-5, 5) },
          () => b.solid(box(-7, -7.5, 14, 15, 4.5), color, { depth: 1, outline: 0.2, shine: 0.08 }),
        ),
      );
    });
  });
}

function foliage(b, color, clumps) {
  for (const [x, y, radius, light] of clumps) {
    const tone = light < 0 ? darker(color, -light) : lighter(color, light);
    b.solid(b.cloud(x, y, radius, radius * 0.82, 10), tone, {
      depth: radius / 6,
      outline: 0.8,
      inside: () =>
        times(9, () =>
          b.line(
            `M${x + b.random(-0.8, 0.6) * radius} ${y + b.random(-0.6, 0.5) * radius}q2.5 3.5 6 0`,
            `${b.random() < 0.5 ? lighter(tone, 0.45) : darker(tone, 0.3)}aa`,
            1.2,
          ),
        ),
    });
  }
}

const tree = (color) => (b) => {
  shadow(b, 68, 143, 46, 11);
  b.solid('M54 90H76Q73 128 86 143Q74 144 70 140Q64 148 58 141Q52 145 44 143Q57 128 54 90Z', WOOD, {
    depth: 4,
    inside: () => b.line('M62 104Q63 122 59 134M69 110V130', '#2a140866'),
  });
  foliage(b, color, [
    [34, 82, 26, -0.22],
    [96, 82, 26, -0.28],
    [65, 92, 28, -0.18],
    [32, 56, 25, -0.02],
    [97, 55, 25, -0.12],
    [65, 33, 30, 0.14],
    [62, 64, 28, 0.05],
  ]);
};

function pine(b) {
  shadow(b, 48, 140, 34, 9);
  b.solid(box(40, 112, 12, 29, 3), WOOD);
  times(4, (tier) => {
    const [y, half] = [122 - tier * 25, 42 - tier * 8];
    const hem = times(4, () => `q${-half / 4} 10 ${-half / 2} 0`).join('');
    b.solid(
      `M46 ${y - 44}Q${46 + half / 2} ${y - 14} ${46 + half} ${y}${hem}Q${46 - half / 2} ${y - 14} 46 ${y - 44}Z`,
      lighter('#2f6b48', tier * 0.06),
      { depth: 4, outline: 1 },
    );
  });
}

const house = (roof) => (b) => {
  shadow(b, 96, 166, 88, 11);
  b.solid(box(20, 84, 144, 82), '#f0dcae', { inside: () => b.fill(box(20, 84, 144, 28), '#4a260c66', 4) });
  times(9, (i) =>
    b.solid(box(19 + i * 16.2, 153, 16, 14, 4), mix(STONE, '#d3bf9a', b.random()), { depth: 1.5, outline: 0.7 }),
  );
  b.mirrored(92, () => {
    for (const x of [19, 67]) b.solid(box(x, 90, 6, 63), WOOD, { depth: 1, outline: 0.8 });
    b.glow(46, 124, 24, '#ffc247', '77');
    b.solid(box(35, 112, 22, 24, 3), '#ffcf5e', { depth: -2, outline: 2, shine: 0.4 });
    b.line('M46 112V136M35 124H57', '#5a3219', 1.8);
    b.solid(b.cloud(46, 137, 14, 4, 9), '#4f8a38', { depth: 1, outline: 0.6 });
    b.fill(oval(38, 135, 2) + oval(46, 136, 2) + oval(54, 135, 2), '#f0607a');
    b.solid(box(31, 139, 30, 6, 1), WOOD, { depth: 1, outline: 0.8 });
  });
  b.solid('M77 166V128Q77 113 92 113Q107 113 107 128V166Z', '#8a5229', {
    inside: () => b.line('M84.5 112V166M92 112V166M99.5 112V166', '#2a140877'),
  });
  b.metal(oval(101, 143, 2.2));
  const slope = 'M30 20H154Q162 66 180 98Q92 106 4 98Q22 66 30 20Z';
  b.solid(slope, roof, {
    depth: 3,
    inside: () =>
      times(7, (row) =>
        times(13, (column) =>
          b.solid(
            `M${column * 16 - (row % 2) * 8 - 4} ${86 - row * 12}h16v11q-1 7 -8 7t-8 -7Z`,
            mix(lighter(roof, row * 0.03), darker(roof, 0.3), b.random(0, 0.6)),
            { depth: 1.2, outline: 0.35, shine: 0.1 },
          ),
        ),
      ),
  });
  b.solid(box(25, 15, 134, 8, 4), WOOD, { depth: 1.5 });
  b.solid(box(122, 8, 18, 34, 2), STONE, { inside: () => b.line('M122 20h18M122 30h18M131 20v10', '#2a140855') });
  b.solid(box(119, 3, 24, 8, 2), darker(STONE, 0.15));
};

function stall(b) {
  shadow(b, 66, 110, 60, 8);
  for (const x of [12, 112]) b.solid(box(x, 30, 6, 80, 1), WOOD, { depth: 1 });
  for (const [index, kind] of ['potion', 'tonic', 'bread', 'apple', 'crystal'].entries())
    b.group({ x: 29 + index * 18, y: 72, scale: 0.33 }, () => GOODS[kind](b));
  b.solid(box(12, 84, 106, 26, 2), '#9a6234', { inside: () => b.grain(12, 84, 106, 26) });
  b.solid(box(7, 79, 116, 7, 2), '#c08a4e', { depth: 1 });
  times(7, (i) =>
    b.solid(`M${16 + i * 14} 6h14L${21 + i * 17.6} 38v6q-9 11 -17.6 0v-6Z`, i % 2 ? '#f6e6c0' : '#c9402f', {
      depth: 1.5,
      outline: 0.8,
    }),
  );
}

function well(b) {
  shadow(b, 40, 84, 34, 8);
  b.solid('M10 60V76Q38 96 66 76V60Z', STONE, {
    depth: 3,
    inside: () => b.line('M10 68Q38 88 66 68M22 68v7M38 72v6M54 68v7M30 78v8M47 78v8', '#2a140866'),
  });
  b.solid(oval(38, 60, 28, 12), lighter(STONE, 0.2));
  b.solid(oval(38, 60, 20, 7), '#2f6f8f', { depth: -3 });
  for (const x of [11, 60]) b.solid(box(x, 24, 5, 38, 1), WOOD, { depth: 1, outline: 1 });
  b.cord('M38 28V44', '#d9b574', 1);
  b.solid('M32 44H44L42 54H34Z', '#9a6234', { depth: 1, outline: 0.8 });
  b.solid('M14 5H62L73 30H3Z', '#b5482f', {
    inside: () => b.line('M0 13H76M0 22H76M26 5L22 30M38 5V30M50 5L54 30', '#2a140855'),
  });
}

function pond(b) {
  const shore = b.cloud(110, 68, 92, 52, 7, 1.13);
  b.line(shore, '#cfb078', 14, 3);
  b.solid(shore, '#4aa3b5', { depth: -5, outline: 0.7, inside: () => b.fill(oval(112, 72, 60, 28), '#25688f88', 16) });
  times(9, () => b.line(`M${b.random(45, 155)} ${b.random(40, 98)}q4 -2.5 8 0t8 0`, '#e0fbffaa', 1.1));
  for (const [x, y] of [
    [60, 78],
    [78, 90],
    [150, 50],
  ])
    b.solid(`M${x} ${y}l9 -3a10 6 0 1 0 0 6Z`, '#5da848', { depth: 1, outline: 0.6 });
  b.solid(star(57, 75, 6, 3, 6), '#ffc4d6', { depth: 0.6, outline: 0.5 });
}

const flowers = (color) => (b) =>
  times(5, (i) => {
    const [x, y] = [6 + i * 7, b.random(6, 20)];
    b.line(`M${x} ${y}v7m0 0l3 -3`, '#3f7030', 1.1);
    b.solid(b.cloud(x, y, 2.4, 2.2, 5, 2), color, { depth: 0, outline: 0.3 });
    b.fill(oval(x, y, 1.2), '#f0a52a');
  });

export const scenery = [
  sprite('grass', 160, 160, grass),
  sprite('dirt', 88, 88, dirt),
  sprite('plaza', 260, 192, plaza),
  sprite('pond', 220, 136, pond),
  sprite('oak', 130, 160, tree('#55953a')),
  sprite('maple', 130, 160, tree('#dd8a2c')),
  sprite('pine', 92, 154, pine),
  sprite('house-red', 190, 182, house('#bd4f30')),
  sprite('house-blue', 190, 182, house('#43778f')),
  sprite('stall', 132, 122, stall),
  sprite('well', 78, 96, well),
  sprite('bush', 60, 46, (b) => {
    shadow(b, 31, 37, 24, 5);
    foliage(b, '#55953a', [
      [18, 27, 13, -0.1],
      [42, 27, 13, -0.18],
      [30, 20, 15, 0.08],
    ]);
    for (const [x, y] of [
      [22, 20],
      [35, 15],
      [41, 28],
    ])
      b.gem(x, y, 1.8, '#e0403a');
  }),
  sprite('rock', 48, 38, (b) => {
    shadow(b, 25, 30, 19, 4);
    b.solid('M5 28L9 13L21 5L35 9L43 26Q26 35 5 28Z', STONE, {
      depth: 4,
      inside: () => b.line('M9 13L24 17L35 9M24 17L27 31', '#2a140833'),
    });
  }),
  sprite('fence', 72, 40, (b) => {
    for (const y of [12, 23]) b.solid(box(1.5, y, 69, 5, 1), '#a9713c', { depth: 1, outline: 0.8 });
    for (const x of [8, 32, 56]) b.solid(`M${x} 37V8l4 -5l4 5V37Z`, '#c08a4e', { depth: 1.5, outline: 0.9 });
  }),
  sprite('daisies', 40, 30, flowers('#fffaf0')),
  sprite('poppies', 40, 30, flowers('#f0605a')),
  sprite('slash', 96, 96, (b) =>
    b.fill('M30 6Q96 10 90 56Q84 88 40 92Q78 76 76 48Q72 18 30 6Z', b.linear(30, 0, 90, 0, '#fff6d000', '#fffdf0')),
  ),
  sprite('burst', 96, 96, (b) => {
    b.fill(oval(48, 48, 47), b.radial(48, 48, 47, '#ffffff00', '#ffffff10', '#ffffff40', '#ffffffdd', '#ffffff00'));
    times(10, (i) =>
      b.fill(star(48 + 38 * Math.cos((i * TAU) / 10), 48 + 38 * Math.sin((i * TAU) / 10), 7, 1.6), '#ffffff'),
    );
  }),
  ...animation('campfire', 4, 56, 60, (b, phase) => {
    b.glow(28, 38, 27, '#ffb02e', '88');
    b.cord('M14 52L42 44', WOOD, 5);
    b.cord('M14 44L42 52', WOOD, 5);
    b.group({ x: 28, y: 47, scaleX: phase < 0.5 ? 0.62 : -0.62, scaleY: 0.7 + 0.07 * Math.cos(2 * phase * TAU) }, () =>
      b.group({ y: -24 }, () => flame(b)),
    );
  }),
];
