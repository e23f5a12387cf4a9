import type { Font } from '../../../assets/fonts/Font.js';
import { type Color, fadeColor } from '../../../base/values/color.js';
import { centreOf, inset, type Rect } from '../../../base/values/geometry.js';
import type { TextCanvas } from '../TextBlock.js';

/** How a key or a gamepad's button is drawn in a text. */
export interface Cap {
  readonly shape: 'key' | 'button' | 'pad' | 'stick';
  /** What the text reads as. It has no spaces, so that a line never breaks in it. */
  readonly name: string;
  /** What is written on it. */
  readonly label: string;
  /** Quarter turns clockwise from up. */
  readonly direction?: number;
  readonly color?: Color;
  readonly palette?: readonly (Color | undefined)[];
}

/** The theme values that a palette is read from. */
export const CAP_COLORS = ['capColor', 'capRimColor', 'capTextColor'];

const DIRECTIONS = ['Up', 'Right', 'Down', 'Left'];
const LABEL_SCALE = 0.75;
const [BODY, RIM, INK] = [0x272b35ff, 0xc9cfdbff, 0xffffffff];
const FACE_COLORS: Readonly<Record<string, Color>> = { A: 0x6ede6eff, B: 0xff7a70ff, X: 0x6eb4ffff, Y: 0xffd95eff };
const KEY_LABELS: Readonly<Record<string, string>> = {
  Escape: 'Esc',
  Control: 'Ctrl',
  Delete: 'Del',
  MouseLeft: 'LMB',
  MouseRight: 'RMB',
  MouseMiddle: 'MMB',
  Backquote: '`',
  Minus: '-',
  Equal: '=',
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Semicolon: ';',
  Quote: "'",
  Comma: ',',
  Period: '.',
  Slash: '/',
};

export function capOf(trigger = '?'): Cap {
  const [, kind, toward = ''] = /^(Arrow|Gamepad|LeftStick|RightStick)(Up|Right|Down|Left)$/.exec(trigger) ?? [];
  const direction = DIRECTIONS.indexOf(toward);
  if (kind === 'Arrow' || kind === 'Gamepad')
    return { shape: kind === 'Arrow' ? 'key' : 'pad', name: toward, label: '', direction };
  if (kind) return { shape: 'stick', name: `${kind[0]}-${toward}`, label: kind.charAt(0), direction };
  const button = /^Gamepad(.+)/.exec(trigger)?.[1];
  if (button) return { shape: 'button', name: button, label: button, color: FACE_COLORS[button] };
  const short = trigger.replace(/^(Key|Digit)(?=.$)|(?<=^(Shift|Control|Alt|Meta))(Left|Right)$|(?<=^Num)pad|\s/g, '');
  const label = Object.hasOwn(KEY_LABELS, short) ? (KEY_LABELS[short] as string) : short;
  return { shape: 'key', name: label, label };
}

/** With a pixel to spare on each side. */
export function capWidth({ label }: Cap, font: Font): number {
  return Math.round(Math.max(font.lineHeight, font.width(label) * LABEL_SCALE + font.lineHeight / 2)) + 2;
}

export function drawCap(canvas: TextCanvas, cap: Cap, font: Font, room: Rect): void {
  const [body = BODY, rim = RIM, ink = INK] = cap.palette ?? [];
  const { shape, label, direction, color = ink } = cap;
  const box = { ...room, x: room.x + 1, width: room.width - 2 };
  const { height } = box;
  const centre = centreOf(box);
  const radius = shape === 'key' ? height / 5 : height / 2;
  const line = Math.max(1, Math.round(height / 16));
  canvas.fillShape(box, cap.color ?? rim, { radius });
  // A key stands on a lip.
  canvas.fillShape({ ...inset(box, line), height: height - (shape === 'key' ? 3 : 2) * line }, body, {
    radius: radius - line,
  });
  const scale = (LABEL_SCALE * height) / font.lineHeight;
  const width = font.width(label);
  const top = centre.y - (font.baseline - 0.36 * font.size) * scale - (shape === 'key' ? line / 2 : 0);
  canvas.drawLine({ text: label, width }, font, centre.x - (width * scale) / 2, top, scale, color);
  if (direction === undefined) return;
  const arm = height / 5;
  const square = (x: number, y: number): Rect => ({
    x: centre.x + (x - 0.5) * arm,
    y: centre.y + (y - 0.5) * arm,
    width: arm,
    height: arm,
  });
  const [across, down] = [[0, 1, 0, -1][direction] ?? 0, [-1, 0, 1, 0][direction] ?? 0];
  if (shape === 'stick') canvas.fillShape(inset(square(2 * across, 2 * down), -line), ink, { radius: arm });
  else if (shape === 'pad') {
    for (const [x, y] of [
      [0, 0],
      [0, -1],
      [1, 0],
      [0, 1],
      [-1, 0],
    ] as const)
      canvas.fillRect(square(x, y), x === across && y === down ? ink : fadeColor(ink, 0.35));
  } else {
    // A corner, turned to point that way.
    const tip = { x: centre.x + across * arm * 0.7, y: centre.y + down * arm * 0.7 - line / 2 };
    const [long, thick] = [1.7 * arm, 1.6 * line];
    canvas.save();
    canvas.rotate(Math.PI / 4 + (direction * Math.PI) / 2, tip);
    canvas.fillShape({ ...tip, width: long, height: thick }, ink, { radius: thick });
    canvas.fillShape({ ...tip, width: thick, height: long }, ink, { radius: thick });
    canvas.restore();
  }
}
