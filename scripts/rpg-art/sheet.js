// Packs drawings into one image, described as TexturePacker would.
import { writeFileSync } from 'node:fs';
import { createCanvas } from '@napi-rs/canvas';
import { Brush } from './brush.js';

const SCALE = 2;
const QUALITY = 92;
/** Room for a copy of each edge, so that a stretched or tiled frame does not take its neighbour's colour. */
const MARGIN = 2;

/** `borders` makes it a nine-slice: one width, or left, top, right and bottom. */
export const sprite = (name, width, height, draw, borders) => ({ name, width, height, draw, borders });

/** `draw` also gets the phase, from 0 up to 1. */
export const animation = (name, count, width, height, draw) =>
  Array.from({ length: count }, (_, index) => ({
    ...sprite(`${name}-${index}`, width, height, (brush) => draw(brush, index / count)),
    animation: name,
  }));

function render({ name, animation, width, height, draw }) {
  const canvas = createCanvas(width * SCALE, height * SCALE);
  const context = canvas.getContext('2d');
  context.scale(SCALE, SCALE);
  draw(new Brush(context, animation ?? name));
  return canvas;
}

/** Each goes to the lowest place on the skyline. */
function place(sprites, width) {
  const skyline = new Array(width / 4).fill(0);
  return sprites
    .toSorted((a, b) => b.height - a.height)
    .map((sprite) => {
      const [w, h] = [sprite.width * SCALE, sprite.height * SCALE];
      const span = Math.ceil((w + 2 * MARGIN) / 4);
      const tops = skyline.slice(0, 1 - span).map((_, at) => Math.max(...skyline.slice(at, at + span)));
      const top = Math.min(...tops);
      const at = tops.indexOf(top);
      skyline.fill(top + h + 2 * MARGIN, at, at + span);
      return { sprite, frame: { x: at * 4 + MARGIN, y: top + MARGIN, w, h } };
    });
}

function describe({ sprite: { borders }, frame }) {
  const size = { w: frame.w, h: frame.h };
  const [left, top = left, right = left, bottom = top] = [borders ?? []].flat().map((width) => width * SCALE);
  return {
    frame,
    rotated: false,
    trimmed: false,
    spriteSourceSize: { x: 0, y: 0, ...size },
    sourceSize: size,
    ...(borders && { borders: { left, top, right, bottom } }),
  };
}

function packSheet(image, sprites, width) {
  const placed = place(sprites, width);
  const height = Math.max(...placed.map(({ frame }) => frame.y + frame.h + MARGIN));
  const sheet = createCanvas(width, height);
  const context = sheet.getContext('2d');
  for (const { sprite, frame } of placed) {
    const { x, y, w, h } = frame;
    const drawn = render(sprite).getContext('2d');
    context.putImageData(drawn.getImageData(0, 0, w, h), x, y);
    for (const [from, to] of [
      [0, -1],
      [1, 1],
    ]) {
      context.putImageData(drawn.getImageData(from * (w - 1), 0, 1, h), x + from * (w - 1) + to, y);
    }
    context.putImageData(context.getImageData(x - 1, y, w + 2, 1), x - 1, y - 1);
    context.putImageData(context.getImageData(x - 1, y + h - 1, w + 2, 1), x - 1, y + h);
  }
  const animations = {};
  for (const { name, animation } of sprites)
    if (animation) animations[animation] = [...(animations[animation] ?? []), name];
  const frames = Object.fromEntries(placed.map((entry) => [entry.sprite.name, describe(entry)]));
  const meta = { image, format: 'RGBA8888', size: { w: width, h: height }, scale: String(SCALE) };
  return { webp: sheet.toBuffer('image/webp', QUALITY), data: { frames, animations, meta } };
}

export function writeSheet(folder, name, sprites, width = 2048) {
  const { webp, data } = packSheet(`${name}.webp`, sprites, width);
  writeFileSync(new URL(`${name}.webp`, folder), webp);
  writeFileSync(new URL(`${name}.json`, folder), `${JSON.stringify(data).replace(/"[\w-]+":\{"frame"/g, '\n$&')}\n`);
}
