// What every contender draws.

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const SCREEN: Size = { width: 1280, height: 720 };
export const FRAME_MS = 16;
export const FONT = { size: 11, lineHeight: 14, color: '#ffffff' } as const;

export const COLUMNS = 40;
/** Above and below the inventory. With it, every size in the scenes divides into cells of whole pixels. */
export const MARGIN = 10;
export const ICON = { size: 12, count: 8, left: 1 } as const;

/** A straight move down and a fade, longer than any run. */
export const MOTION = { length: 500 * FRAME_MS, distance: 500, endAlpha: 0.2 } as const;

/** How far down, and how opaque, something is after so many milliseconds of that. */
export function poseAfter(elapsed: number): { readonly y: number; readonly alpha: number } {
  const time = elapsed / MOTION.length;
  return { y: Math.round(MOTION.distance * time), alpha: 1 + (MOTION.endAlpha - 1) * time };
}

export const LIST = { width: 400, rowHeight: 23, shownRows: 30, padding: 8, color: '#1c2230' } as const;

/** Each says "Gold" in white and a number in colour, with an outline around both. */
export const LABELS = {
  count: 200,
  columns: 10,
  width: 128,
  height: 36,
  inset: 6,
  size: 20,
  lineHeight: 24,
  color: '#ffcc33',
  outline: { width: 2, color: '#7a2400' },
} as const;

export function placeOfLabel(index: number): { readonly x: number; readonly y: number } {
  const { columns, width, height, inset } = LABELS;
  return { x: inset + (index % columns) * width, y: inset + Math.floor(index / columns) * height };
}

/** A name over a health bar. */
export const PLATE = { count: 250, columns: 18, width: 48, barHeight: 4, back: '#402030', fill: '#40d060' } as const;

export interface Unit {
  readonly name: string;
  /** The width of its bar's fill. */
  readonly health: number;
  x: number;
  y: number;
}

export function createUnits(): Unit[] {
  return Array.from({ length: PLATE.count }, (_, index) => ({
    name: `Orc ${index}`,
    health: 8 + ((7 * index) % 41),
    x: 0,
    y: 0,
  }));
}

/** Each walks around a place of its own, by whole pixels, and never stands still. */
export function moveUnits(units: readonly Unit[], frame: number): void {
  units.forEach((unit, index) => {
    unit.x = 10 + 70 * (index % PLATE.columns) + ((frame + index) % 16);
    unit.y = 10 + 50 * Math.floor(index / PLATE.columns) + ((frame + 3 * index) % 24);
  });
}

export interface Cell {
  readonly color: string;
  readonly icon: number;
  count: number;
}

/** Rows of cells that share a box equally. Each cell has a background, an icon and its count as text. */
export interface Grid extends Size {
  readonly rows: readonly (readonly Cell[])[];
}

export function createGrid(rowCount: number): Grid {
  const rows = Array.from({ length: rowCount }, (_, row) =>
    Array.from({ length: COLUMNS }, (_, column) => ({
      color: (row + column) % 2 ? '#1c2230' : '#394560',
      icon: (3 * row + column) % ICON.count,
      count: (7 * (row * COLUMNS + column)) % 100,
    })),
  );
  return { rows, width: SCREEN.width, height: 28 * rowCount + 2 * MARGIN };
}

/** The URL of a PNG with the icons side by side. */
export function drawIconSheet(): string {
  const { size, count } = ICON;
  const canvas = Object.assign(document.createElement('canvas'), { width: size * count, height: size });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  for (let icon = 0; icon < count; icon++) {
    context.fillStyle = `hsl(${(360 * icon) / count} 80% 60%)`;
    context.beginPath();
    context.roundRect(icon * size + 1, 1, size - 2, size - 2, icon % 2 ? size : 1);
    context.fill();
  }
  return canvas.toDataURL();
}
