// One way of painting for the whole sheet: inked outlines, light from the upper left, and warm shadows.
import { Path2D } from '@napi-rs/canvas';

export const INK = '#2a1408';
export const BRASS = '#dba23e';
export const WOOD = '#7a4724';
export const TAU = 2 * Math.PI;

const channels = (color) => [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));

export function mix(from, to, share) {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => Math.round(value + (target[index] - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
export const lighter = (color, share) => mix(color, '#fff6d0', share);
export const darker = (color, share) => mix(color, '#24101c', share);

export const oval = (x, y, rx, ry = rx) =>
  `M${x - rx} ${y}a${rx} ${ry} 0 1 0 ${2 * rx} 0a${rx} ${ry} 0 1 0 ${-2 * rx} 0Z`;
export const box = (x, y, w, h, r = 0) =>
  `M${x + r} ${y}h${w - 2 * r}q${r} 0 ${r} ${r}v${h - 2 * r}q0 ${r} ${-r} ${r}h${2 * r - w}q${-r} 0 ${-r} ${-r}v${2 * r - h}q0 ${-r} ${r} ${-r}Z`;
export const polygon = (points) => `M${points.map((point) => point.join(' ')).join('L')}Z`;
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const star = (x, y, outer, inner, tips = 4) =>
  polygon(
    times(2 * tips, (index) => {
      const [angle, radius] = [(index * Math.PI) / tips, index % 2 ? inner : outer];
      return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
    }),
  );

export class Brush {
  /** The name seeds the randomness, so that each run draws the same. */
  constructor(context, name) {
    this.context = context;
    this.seed = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 2147483647, 7);
    context.lineJoin = context.lineCap = 'round';
  }

  random(low = 0, high = 1) {
    this.seed = (this.seed * 48271) % 2147483647;
    return low + ((high - low) * this.seed) / 2147483647;
  }

  linear(x0, y0, x1, y1, ...colors) {
    return withStops(this.context.createLinearGradient(x0, y0, x1, y1), colors);
  }

  radial(x, y, radius, ...colors) {
    return withStops(this.context.createRadialGradient(x, y, 0, x, y, radius), colors);
  }

  fill(path, style, blur = 0) {
    this.group({ blur }, () => {
      this.context.fillStyle = style;
      this.context.fill(new Path2D(path), 'evenodd');
    });
  }

  line(path, style, width = 1, blur = 0) {
    this.group({ blur }, () => {
      Object.assign(this.context, { strokeStyle: style, lineWidth: width });
      this.context.stroke(new Path2D(path));
    });
  }

  /** A thick line with an outline and a highlight: a rope, a stem, a wire. */
  cord(path, color, width) {
    this.line(path, mix(color, INK, 0.8), width + 2);
    this.line(path, color, width);
    this.group({ x: -width / 6, y: -width / 6 }, () => this.line(path, lighter(color, 0.45), width / 3));
  }

  glow(x, y, radius, color, alpha = 'aa') {
    this.fill(oval(x, y, radius), this.radial(x, y, radius, color + alpha, `${color}00`));
  }

  /** A lit, outlined body. A negative `depth` sinks it, and `inside` paints on it beneath the shading. */
  solid(path, color, { depth = 2, outline = 1.3, shine = 0.22, inside } = {}) {
    const [left, top, right, bottom] = new Path2D(path).computeTightBounds();
    const slant = Math.min(right - left, bottom - top) / 4;
    if (outline) this.line(path, mix(color, INK, 0.85), 2 * outline);
    this.fill(path, this.linear(left, top, left + slant, bottom, lighter(color, shine), color, darker(color, shine)));
    this.group({ clip: path }, () => {
      inside?.();
      if (!depth) return;
      const rim = (by, style) =>
        this.group({ x: by * 0.7, y: by }, () => this.fill(`${box(-999, -999, 2999, 2999)}${path}`, style));
      rim(-depth, `${darker(color, 0.6)}70`);
      rim(depth * 0.55, `${lighter(color, 0.75)}90`);
    });
  }

  /** Polished, with the bands of light that metal has. */
  metal(path, color = BRASS, options = {}) {
    const [left, top, right, bottom] = new Path2D(path).computeTightBounds();
    const bands = [lighter(color, 0.7), color, lighter(color, 0.4), darker(color, 0.2), darker(color, 0.42)];
    const inside = () => this.fill(path, this.linear(left, top, left + (right - left) * 0.3, bottom, ...bands));
    this.solid(path, color, { depth: 1.1, outline: 1, inside, ...options });
  }

  gem(x, y, radius, color) {
    this.line(oval(x, y, radius), INK, 1.4);
    const tones = [lighter(color, 0.5), color, darker(color, 0.55)];
    this.fill(oval(x, y, radius), this.radial(x + radius * 0.25, y + radius * 0.4, radius * 1.4, ...tones));
    this.fill(oval(x - radius * 0.33, y - radius * 0.38, radius * 0.3, radius * 0.22), '#ffffffdd');
  }

  /** Wood's grain, running along x. */
  grain(x, y, width, height) {
    times(Math.ceil(height * 0.9), () => {
      const [from, level] = [x + this.random(-0.3, 0.7) * width, y + this.random(0, height)];
      const length = this.random(0.3, 0.9) * width;
      const path = `M${from} ${level}q${length / 4} ${this.random(-1.4, 1.4)} ${length / 2} 0t${length / 2} 0`;
      this.line(path, this.random() < 0.65 ? '#2a100538' : '#ffd9a024', this.random(0.4, 1));
    });
  }

  /** A round shape with scalloped edges, as of leaves. */
  cloud(x, y, rx, ry, lobes, bulge = 1.22) {
    const at = (turn, reach) => `${x + rx * reach * Math.cos(turn * TAU)} ${y + ry * reach * Math.sin(turn * TAU)}`;
    const lobe = (index) =>
      `Q${at((index + 0.5) / lobes, bulge + this.random(-0.08, 0.08))} ${at((index + 1) / lobes, index === lobes - 1 ? 1 : this.random(0.92, 1.03))}`;
    return `M${at(0, 1)}${times(lobes, lobe).join('')}Z`;
  }

  group({ x = 0, y = 0, turn = 0, scale = 1, scaleX = scale, scaleY = scale, alpha = 1, clip, blur }, draw) {
    const { context } = this;
    context.save();
    context.translate(x, y);
    context.rotate((turn * Math.PI) / 180);
    context.scale(scaleX, scaleY);
    context.globalAlpha *= alpha;
    if (blur) context.filter = `blur(${blur}px)`;
    if (clip) context.clip(new Path2D(clip), 'evenodd');
    draw();
    context.restore();
  }

  /** Draws as given, and again mirrored about `x`. */
  mirrored(x, draw) {
    draw();
    this.group({ x: 2 * x, scaleX: -1 }, draw);
  }

  /** Draws at the upper left corner of a box, and mirrored at the other three. */
  corners(width, height, draw) {
    this.mirrored(width / 2, () => {
      draw();
      this.group({ y: height, scaleY: -1 }, draw);
    });
  }
}

function withStops(gradient, colors) {
  for (const [index, color] of colors.entries()) gradient.addColorStop(index / (colors.length - 1), color);
  return gradient;
}
