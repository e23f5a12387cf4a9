// Games name the images of Nifty's theme. These are our own, at the same sizes, as SVG under the PNG files' names.

const [SURFACE, CONTROL, HOVER, FIELD, LINE, INK, ACCENT, RED] = [
  '#1b1f2a',
  '#2c3242',
  '#3a4257',
  '#0e1015',
  '#565e74',
  '#e8ebf2',
  '#6ea8ff',
  '#5c2029',
];

type Art = readonly [width: number, height: number, shapes: string];

function box(x: number, y: number, width: number, height: number, fill: string, line = LINE, radius = 2): string {
  return `<rect x="${x + 0.5}" y="${y + 0.5}" width="${width - 1}" height="${height - 1}" rx="${radius}" fill="${fill}" stroke="${line}"/>`;
}

function stroke(path: string, color = INK, width = 2): string {
  return `<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}" stroke-linecap="round" stroke-linejoin="round"/>`;
}

function disc(centre: number, radius: number, fill: string, line = 'none'): string {
  return `<circle cx="${centre}" cy="${centre}" r="${radius}" fill="${fill}" stroke="${line}"/>`;
}

function filled(width: number, height: number, fill: string, line = LINE, radius = 2): Art {
  return [width, height, box(0, 0, width, height, fill, line, radius)];
}

/** The shadow takes up the difference between the two sizes that Nifty's panels have. */
function shadowed(fill: string): Art {
  const shadow = [0, 2, 4, 6].map((by) => box(by, by + 1, 240 - 2 * by, 239 - 2 * by, '#00000018', 'none', 14 - by));
  return [240, 240, shadow.join('') + box(7, 2, 226, 225, fill, LINE, 6)];
}

/** A strip of square cells. */
function strip(cells: readonly string[]): Art {
  const placed = cells.map((cell, index) => `<g transform="translate(${23 * index})">${cell}</g>`);
  return [23 * cells.length, 23, placed.join('')];
}

const cell = (fill: string, mark = ''): string => box(0, 0, 23, 23, fill) + (mark && stroke(mark));
const ARROWS = ['M7 14l4.5-5 4.5 5', 'M7 9l4.5 5L16 9', 'M14 7l-5 4.5 5 4.5', 'M9 7l5 4.5L9 16'];
/** At rest, hovered and pressed. */
const STATES = [CONTROL, HOVER, FIELD];
const RANGE_CELLS = [...ARROWS, '', ''].flatMap((mark) => STATES.map((fill) => cell(fill, mark)));
const tracks = (count: number): string[] => Array(count).fill(cell(FIELD));
const sign = (color: string, mark: string): Art => [48, 48, disc(24, 21, color) + stroke(mark, FIELD, 5)];
const [TO_LEFT, TO_RIGHT, CROSS] = ['M6.5 1.5l-5 5 5 5', 'M1.5 1.5l5 5-5 5', 'M3 3l8 8m0-8l-8 8'];

const IMAGES: Readonly<Record<string, Art>> = {
  blackborder: filled(32, 32, 'none', '#000', 0),
  'button/button': [100, 69, STATES.map((fill, row) => box(0, 23 * row, 100, 23, fill)).join('')],
  'checkbox/checkbox': [32, 32, stroke('M9 16.5l5 5L23 11', ACCENT, 3)],
  console_cursor: filled(3, 10, INK, INK, 0),
  console_cursor_empty: [3, 10, ''],
  'imageselect/background': filled(23, 80, CONTROL),
  'imageselect/background-focus': filled(23, 80, CONTROL, ACCENT),
  'imageselect/background-hover': filled(23, 80, HOVER),
  'imageselect/left': [8, 13, stroke(TO_LEFT)],
  'imageselect/left-focus': [8, 13, stroke(TO_LEFT, ACCENT)],
  'imageselect/right': [8, 13, stroke(TO_RIGHT)],
  'imageselect/right-focus': [8, 13, stroke(TO_RIGHT, ACCENT)],
  'messagebox/ERROR': sign('#ff8585', 'M17 17l14 14m0-14L17 31'),
  'messagebox/INFO': sign(ACCENT, 'M24 14v.1M24 23v11'),
  'messagebox/WARNING': sign('#ffc857', 'M24 14v11m0 9v.1'),
  'panel/nifty-panel': shadowed(SURFACE),
  'panel/nifty-panel-hint': filled(226, 225, CONTROL, LINE, 6),
  'panel/nifty-panel-no-shadow': filled(226, 225, SURFACE, LINE, 6),
  'panel/nifty-panel-red': shadowed(RED),
  'panel/nifty-panel-red-no-shadow': filled(226, 225, RED, LINE, 6),
  'panel/nifty-panel-simple': filled(20, 20, SURFACE),
  'radiobutton/radiobutton': [23, 23, disc(11.5, 9, FIELD, LINE)],
  'radiobutton/radiobutton-checked': [23, 23, disc(11.5, 5, ACCENT)],
  'radiobutton/radiobutton-hover': [23, 23, disc(11.5, 9, 'none', ACCENT)],
  'scrollbar/scrollbar': strip([...RANGE_CELLS, ...tracks(5)]),
  'slider/slider': strip([...RANGE_CELLS, ...tracks(2)]),
  'tabs/tab-background-border': filled(3, 3, LINE, LINE, 0),
  'tabs/tab-content-panel': filled(13, 224, SURFACE),
  'tabs/tabs': filled(93, 23, CONTROL),
  'textfield/cursor': [5, 26, stroke('M2.5 6v14', INK, 1)],
  'textfield/cursor-empty': [5, 26, ''],
  'textfield/mouse-cursor-textfield': [
    32,
    32,
    ['#000', '#fff'].map((color, at) => stroke('M1.5 1.5h6m-3 0v16m-3 0h6', color, 3 - 2 * at)).join(''),
  ],
  'treebox/closed': [8, 13, stroke(TO_RIGHT)],
  'treebox/opened': [13, 8, stroke('M1.5 1.5l5 5 5-5')],
  'window/window-close-button': [14, 14, stroke(CROSS, LINE)],
  'window/window-close-button-hover': [14, 14, stroke(CROSS)],
};

export function niftyImage(name: string): string | undefined {
  if (!Object.hasOwn(IMAGES, name)) return undefined;
  const [width, height, shapes] = IMAGES[name] as Art;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shapes}</svg>`;
}
