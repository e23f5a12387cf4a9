import { type Color, fadeColor } from '../../../base/values/color.js';
import type { Rect } from '../../../base/values/geometry.js';
import type { Typography } from '../../layout/LayoutBox.js';
import { type Line, sliceColors } from '../Line.js';
import type { TextCanvas } from '../TextBlock.js';
import type { Fragment, SetLine } from './Composer.js';
import { drawCap } from './caps.js';
import { layerOf } from './Faces.js';
import { joined } from './joining.js';
import type { Link, StyledText } from './StyledText.js';

export interface PlacedLine {
  readonly line: SetLine;
  readonly x: number;
  readonly y: number;
}

/** What changes how a text is drawn from one frame to the next. */
export interface Liveliness {
  /** The UI's time, for a text that is then drawn again in the next frame. Undefined if it is to keep still. */
  animate(): number | undefined;
  isLit(link: Link): boolean;
  /** Hears of the index at which the text stopped showing, when it was drawn. */
  onReveal(index: number): void;
}

interface Setting {
  readonly color: Color;
  readonly styled: StyledText;
  readonly typography: Typography;
  readonly liveliness: Liveliness;
  /** The index at which the text stops showing. */
  readonly revealedTo: number;
}

/** Glyphs that are drawn in one go. `y` is their baseline. */
interface Stroke {
  readonly fragment: Fragment;
  readonly line: Line;
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** All shadows come first and all outlines next, so that none covers a neighbouring glyph. */
export function drawLines(canvas: TextCanvas, lines: readonly PlacedLine[], setting: Setting): void {
  const strokes: Stroke[] = [];
  for (const placed of lines) addStrokes(strokes, placed, canvas.pen.textScale, setting);
  for (const stroke of strokes) drawHighlight(canvas, stroke, setting);
  for (const stroke of strokes) drawBehind(canvas, stroke, 'shadow', setting);
  for (const stroke of strokes) drawBehind(canvas, stroke, 'outline', setting);
  for (const stroke of strokes) drawStroke(canvas, stroke, setting);
}

function drawBehind(canvas: TextCanvas, stroke: Stroke, kind: 'outline' | 'shadow', { typography }: Setting): void {
  const { style, font } = stroke.fragment;
  const look = style.typography ? { ...typography, ...style.typography } : typography;
  const { textOutlineWidth: width, textShadowColor } = look;
  if (style.image || style.cap || (kind === 'outline' ? width <= 0 : !textShadowColor)) return;
  const { textScale } = canvas.pen;
  const line = stroke.line.colors ? { ...stroke.line, colors: undefined } : stroke.line;
  const top = stroke.y - font.baseline * textScale;
  if (kind === 'outline') {
    canvas.drawLine(line, layerOf(font, kind, width), stroke.x, top, textScale, look.textOutlineColor);
    const by = width * textScale;
    for (const rule of rulesOf(stroke, textScale))
      canvas.fillRect(
        { x: rule.x - by, y: rule.y - by, width: rule.width + 2 * by, height: rule.height + 2 * by },
        look.textOutlineColor,
      );
  } else if (textShadowColor) {
    const layer = layerOf(font, kind, width, look.textShadowBlur);
    canvas.drawLine(
      line,
      layer,
      stroke.x + look.textShadowOffsetX,
      top + look.textShadowOffsetY,
      textScale,
      textShadowColor,
    );
  }
}

function drawStroke(canvas: TextCanvas, stroke: Stroke, setting: Setting): void {
  const { x, y, width, line, fragment } = stroke;
  const { style, font, imageHeight } = fragment;
  const { textScale } = canvas.pen;
  if (style.image) {
    canvas.drawImage(style.image.file, { x, y: y - imageHeight * textScale, width, height: imageHeight * textScale });
    return;
  }
  if (style.cap) {
    const room = {
      x,
      y: y - font.baseline * textScale,
      width: fragment.width * textScale,
      height: font.lineHeight * textScale,
    };
    drawCap(canvas, style.cap, font, room);
    return;
  }
  const color = style.color ?? setting.color;
  canvas.drawLine(line, font, x, y - font.baseline * textScale, textScale, color);
  for (const rule of rulesOf(stroke, textScale)) canvas.fillRect(rule, line.colors?.[0]?.color ?? color);
}

/** Its underline, and the line through it. */
function rulesOf({ x, y, width, fragment: { style, font } }: Stroke, scale: number): Rect[] {
  const height = Math.max(1, Math.round((font.size * scale) / 14));
  const rules: Rect[] = [];
  if (style.u || style.link) rules.push({ x, y: Math.round(y + height), width, height });
  if (style.s) rules.push({ x, y: Math.round(y - 0.3 * font.size * scale - height / 2), width, height });
  return rules;
}

function drawHighlight(
  canvas: TextCanvas,
  { fragment: { style, font }, x, y, width }: Stroke,
  { liveliness, color }: Setting,
): void {
  if (!style.link || !liveliness.isLit(style.link)) return;
  const { textScale } = canvas.pen;
  const area = { x, y: y - font.baseline * textScale, width, height: font.lineHeight * textScale };
  canvas.fillRect(area, fadeColor(style.color ?? color, 0.25));
}

/** Adds what shows of a line. `scale` is about its centre. */
function addStrokes(
  strokes: Stroke[],
  { line, x: left, y: top }: PlacedLine,
  scale: number,
  { styled, revealedTo, liveliness }: Setting,
): void {
  const centreX = left + line.width / 2;
  const centreY = top + line.height / 2;
  const y = centreY + (line.baseline - line.height / 2) * scale;
  for (const fragment of line.fragments) {
    const { start, end, font, style, level } = fragment;
    if (start >= revealedTo) continue;
    const isWhole = end <= revealedTo;
    const text = isWhole
      ? fragment.text
      : level % 2
        ? joined(font, styled.text, [start, revealedTo])
        : fragment.text.slice(0, revealedTo - start);
    const width = isWhole ? fragment.width : font.layOut(text);
    const x = centreX + (fragment.x + (level % 2 ? fragment.width - width : 0) - line.width / 2) * scale;
    const coded = (from: number, to: number): Line['colors'] =>
      styled.colors[0] && style.color === undefined
        ? sliceColors(styled.colors, start + from, start + Math.max(to, from + 1))
        : undefined;
    const whole = { fragment, line: { text, width, colors: coded(0, text.length) }, x, y, width: width * scale };
    const time = style.wave || style.shake ? liveliness.animate() : undefined;
    if (time === undefined) strokes.push(whole);
    else for (const glyph of moved(whole, scale, time, coded)) strokes.push(glyph);
  }
}

/** Each glyph by itself, where `[wave]` or `[shake]` has it at some time. */
function moved(
  whole: Stroke,
  scale: number,
  time: number,
  coded: (from: number, to: number) => Line['colors'],
): Stroke[] {
  const { font, style, start } = whole.fragment;
  const { text } = whole.line;
  const glyphs: { x: number; index: number }[] = [];
  if (style.image || style.cap) glyphs.push({ x: 0, index: 0 });
  else font.layOut(text, (_, x, index) => glyphs.push({ x, index }));
  return glyphs.map(({ x, index }, order) => {
    const next = glyphs[order + 1] ?? { x: whole.line.width, index: text.length };
    const jitter = (axis: number): number => {
      const noise = Math.sin(12.9898 * (start + index) + 78.233 * Math.floor(time / 50) + axis) * 43758.5453;
      return style.shake ? (font.size / 7) * (noise - Math.floor(noise) - 0.5) : 0;
    };
    const wave = style.wave ? (font.size / 7) * Math.sin(time / 160 - 0.6 * (start + index)) : 0;
    return {
      fragment: whole.fragment,
      line: { text: text.slice(index, next.index), width: next.x - x, colors: coded(index, next.index) },
      x: whole.x + (x + jitter(0)) * scale,
      y: whole.y + (wave + jitter(1)) * scale,
      width: (next.x - x) * scale,
    };
  });
}
