import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { imageMeta } from 'image-meta';
import type { FileRoot, Host, Picture, Typeface } from '../../base/host/Host.js';
import { measuredTypeface } from '../../base/host/typeface.js';

/** A folder, or files held in memory by name. */
export type TestRoot = string | Readonly<Record<string, string | Uint8Array>>;

/** An image that is only measured until a PNG of the frame is asked for. */
export interface EncodedPicture extends Picture {
  readonly bytes: Uint8Array;
}

const MISSING = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'];
const SOUND_SIGNATURE = /^(RIFF....WAVE|OggS|ID3|fLaC|\xff[\xe0-\xff]|....ftyp|.E\xdf\xa3)/s;

function fileRoot(root: TestRoot): FileRoot {
  return async (path) => {
    if (typeof root !== 'string') {
      const content = Object.hasOwn(root, path) ? root[path] : undefined;
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    }
    return readFile(join(root, path)).catch((error: NodeJS.ErrnoException) => {
      if (MISSING.includes(error.code ?? '')) return undefined;
      throw error;
    });
  };
}

/** Fonts are registered with the whole process, so each is decoded once. */
const typefaces = new Map<string, Typeface>();

async function decodeTypeface(bytes: Uint8Array): Promise<Typeface> {
  const { createCanvas, GlobalFonts } = await import('@napi-rs/canvas');
  const name = `nifty-${createHash('sha1').update(bytes).digest('hex')}`;
  if (!typefaces.has(name)) {
    if (!GlobalFonts.register(Buffer.from(bytes), name))
      throw new Error('it is not a WOFF2, WOFF, TrueType or OpenType font.');
    typefaces.set(name, measuredTypeface(createCanvas(1, 1).getContext('2d'), `"${name}"`));
  }
  return typefaces.get(name) as Typeface;
}

async function decodeImage(bytes: Uint8Array): Promise<EncodedPicture> {
  try {
    const { width, height } = imageMeta(bytes);
    if (width > 0 && height > 0) return { width: Math.round(width), height: Math.round(height), bytes };
  } catch {
    // Reported below, in the user's terms.
  }
  throw new Error('it is not a PNG, JPEG, GIF, WebP or SVG image with a size.');
}

/** A host with real files and font metrics, whose sounds are only noted. */
export function nodeHost(
  roots: readonly TestRoot[],
  reducedMotion: boolean,
  record: { sounds: string[]; cursor?: string },
): Host {
  return {
    roots: roots.map(fileRoot),
    readLocalUrl: async (url) => new Uint8Array(await (await fetch(url)).arrayBuffer()),
    decodeImage,
    decodeTypeface,
    typefaceOf: async (names) =>
      measuredTypeface((await import('@napi-rs/canvas')).createCanvas(1, 1).getContext('2d'), names),
    async decodeSound(bytes, file) {
      if (!SOUND_SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 12))))
        throw new Error('it is not a WAV, Ogg, MP3, FLAC, M4A or WebM sound.');
      return {
        play({ loop, onEnd }) {
          record.sounds.push(file);
          if (!loop) queueMicrotask(onEnd);
          return { setVolume() {}, stop() {} };
        },
      };
    },
    setCursor(cursor) {
      record.cursor = typeof cursor === 'object' ? 'image' : cursor;
    },
    prefersReducedMotion: () => reducedMotion,
  };
}
