import type { Host, MouseCursor, Picture, SheetFrame, Typeface } from '../../base/host/Host.js';
import { measuredTypeface } from '../../base/host/typeface.js';
import type { WebAudio } from './WebAudio.js';
import { type AssetRoot, readLocalUrl, webRoot } from './web-roots.js';

/** An image element is an SVG, which can be drawn sharp at any size. */
export interface BrowserPicture extends Picture {
  readonly source: ImageBitmap | HTMLImageElement;
}

export function createContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  // This keeps the pixels in main memory, where they survive the loss of the GPU's contexts.
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

async function decodeSvg(bytes: Uint8Array<ArrayBuffer>): Promise<HTMLImageElement> {
  const text = new TextDecoder().decode(bytes);
  const root = /<svg\b[^>]*>/.exec(text)?.[0] ?? '';
  const [, width, height] = /viewBox\s*=\s*["']\s*\S+?[\s,]+\S+?[\s,]+([\d.]+)[\s,]+([\d.]+)/.exec(root) ?? [];
  // Without a size of its own, a browser would give it 300×150.
  const sized =
    width && !/\s(width|height)\s*=/.test(root)
      ? text.replace('<svg', `<svg width="${width}" height="${height}"`)
      : text;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(sized)}`;
  await image.decode();
  return image;
}

function isSvg(bytes: Uint8Array, file: string): boolean {
  return /\.svg$/i.test(file) || /^\s*<[\s\S]*svg/.test(new TextDecoder().decode(bytes.subarray(0, 1024)));
}

async function decodeImage(bytes: Uint8Array, file: string): Promise<BrowserPicture> {
  const own = bytes as Uint8Array<ArrayBuffer>;
  const source = await (isSvg(own, file) ? decodeSvg(own) : createImageBitmap(new Blob([own]))).catch(() => {
    throw new Error('it is not a PNG, JPEG, GIF, WebP or SVG image.');
  });
  return { width: source.width, height: source.height, source };
}

let facesLoaded = 0;

async function decodeTypeface(bytes: Uint8Array, signal: AbortSignal): Promise<Typeface> {
  const face = new FontFace(`nifty-${++facesLoaded}`, bytes.slice());
  await face.load().catch(() => {
    throw new Error('it is not a WOFF2, WOFF, TrueType or OpenType font.');
  });
  if (!signal.aborted) document.fonts.add(face);
  signal.addEventListener('abort', () => document.fonts.delete(face));
  return measuredTypeface(createContext(1, 1), `"${face.family}"`);
}

function drawFrame(context: CanvasRenderingContext2D, { page, area, trim, isTurned }: SheetFrame): void {
  if (isTurned) context.transform(0, -trim.height, trim.width, 0, trim.x, trim.y + trim.height);
  else context.transform(trim.width, 0, 0, trim.height, trim.x, trim.y);
  context.drawImage((page as BrowserPicture).source, area.x, area.y, area.width, area.height, 0, 0, 1, 1);
}

function cssCursor(cursor: MouseCursor | string): string {
  if (typeof cursor === 'string') return cursor;
  const { width, height, frame } = cursor.picture;
  const context = createContext(width, height);
  if (frame) drawFrame(context, frame);
  else context.drawImage((cursor.picture as BrowserPicture).source, 0, 0);
  return `url(${context.canvas.toDataURL()}) ${cursor.hotspotX} ${cursor.hotspotY}, auto`;
}

/** Files, images, fonts and sound from the browser. Aborting `signal` takes back all that it added to the page. */
export function browserHost(
  roots: readonly AssetRoot[],
  setCursor: (css: string | undefined) => void,
  signal: AbortSignal,
): Host {
  let audio: WebAudio | undefined;
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  return {
    roots: roots.map(webRoot),
    readLocalUrl,
    decodeImage,
    decodeTypeface: (bytes) => decodeTypeface(bytes, signal),
    async typefaceOf(names) {
      // A page's own face is fetched when it is first asked for.
      await document.fonts.load(`16px ${names}`);
      return measuredTypeface(createContext(1, 1), names);
    },
    async decodeSound(bytes) {
      const module = await import('./WebAudio.js');
      audio ??= new module.WebAudio(signal);
      return audio.decode(bytes);
    },
    setCursor: (cursor) => setCursor(cursor && cssCursor(cursor)),
    prefersReducedMotion: () => reducedMotion.matches,
    isTouchFirst: matchMedia('(pointer: coarse)').matches,
  };
}
