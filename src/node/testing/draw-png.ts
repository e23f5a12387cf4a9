import { type Canvas, createCanvas, type Image, loadImage } from '@napi-rs/canvas';
import type { Picture } from '../../base/host/Host.js';
import { CanvasPainter } from '../../render/canvas/CanvasPainter.js';
import { PixelGrid } from '../../render/quads/PixelGrid.js';
import { QuadSurface } from '../../render/quads/QuadSurface.js';
import type { Texture, TextureKit } from '../../render/textures/TextureKit.js';
import { Textures } from '../../render/textures/Textures.js';
import type { EncodedPicture } from './node-host.js';
import type { PictureUse, RecordingSurface } from './RecordingSurface.js';

const LARGEST_SVG = 4096;

interface CanvasTexture extends Texture {
  readonly source: CanvasImageSource;
}

function isSvg(picture: Picture): boolean {
  return /^\s*</.test(Buffer.from((picture as EncodedPicture).bytes?.subarray(0, 100) ?? []).toString());
}

/** Here an SVG gets its pixels as it is decoded, so that is done at the largest size at which it is drawn. */
async function decode(picture: Picture, { file, zoom }: PictureUse): Promise<Image | Canvas> {
  const { bytes, width, height } = picture as EncodedPicture;
  // A Pixi texture has only a size here.
  if (!bytes) return createCanvas(1, 1);
  let content = Buffer.from(bytes);
  if (isSvg(picture)) {
    const scale = Math.min(Math.ceil(4 * zoom - 1e-6) / 4, LARGEST_SVG / Math.max(width, height));
    const size = `width="${Math.ceil(width * scale)}" height="${Math.ceil(height * scale)}"`;
    const inner = content.toString().slice(content.toString().indexOf('<svg'));
    content = Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">${inner}</svg>`,
    );
  }
  return loadImage(content).catch((cause) => {
    throw new Error(`The pixels of "${file}" cannot be decoded.`, { cause });
  });
}

/** Draws a frame by the code that Pixi's canvas renderer runs, and encodes the result. */
export async function drawPng(
  recording: RecordingSurface,
  width: number,
  height: number,
  background: string,
): Promise<Uint8Array> {
  const images = new Map<Picture, Image | Canvas>();
  for (const [picture, use] of recording.pictures) images.set(picture, await decode(picture, use));
  // This canvas does all that a browser's does here, under types of its own.
  const contextOf = (canvas: Canvas): CanvasRenderingContext2D =>
    canvas.getContext('2d') as unknown as CanvasRenderingContext2D;
  const kit: TextureKit = {
    createContext: (across, down) => contextOf(createCanvas(across, down)),
    sourceOf: (picture) => images.get(picture) as unknown as CanvasImageSource,
    isVector: isSvg,
    createTexture: (source): CanvasTexture => ({ source, destroyed: false, update() {}, destroy() {} }),
  };
  const surface = new QuadSurface(new Textures(kit), new PixelGrid());
  recording.replayOn(surface);
  const canvas = createCanvas(Math.ceil(width), Math.ceil(height));
  const context = contextOf(canvas);
  context.fillStyle = background;
  context.fillRect(0, 0, canvas.width, canvas.height);
  new CanvasPainter(surface.buffer, kit, (texture) => ({
    source: (texture as CanvasTexture).source,
    isLive: false,
  })).paint(context);
  return canvas.encode('png');
}
