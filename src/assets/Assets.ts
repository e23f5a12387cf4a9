import { messageOf } from '../base/diagnostics/Diagnostics.js';
import { LIMITS } from '../base/diagnostics/limits.js';
import { type Clip, type Host, NoAnswer, type Picture, type Typeface } from '../base/host/Host.js';
import { Asset } from './Asset.js';
import { DEFAULT_FONT, FONT_STAND_INS } from './built-in-files.js';
import { checkSize, Files, normalizePath, notFound } from './Files.js';
import type { Font } from './fonts/Font.js';
import { fontEntries, fontOptions, VECTOR_FILE } from './fonts/font-name.js';
import { VectorFont } from './fonts/VectorFont.js';
import { Progress } from './Progress.js';
import type { Sheet } from './sheets/Sheet.js';

type Warn = (problem: string) => undefined;

const LOCAL_URL = /^(data|blob):/i;

export const FRAME_NAME = /^(.+?\.json)(?:#(.*))?$/is;

/** Loads each image, font and sound once. Asking never blocks: the asset fills in when it arrives. */
export class Assets {
  readonly files: Files;
  readonly progress = new Progress();
  readonly images = new Map<string, Asset<Picture>>();
  readonly sheets = new Map<string, Asset<Sheet>>();
  readonly fonts = new Map<string, Asset<Font>>();
  readonly sounds = new Map<string, Asset<Clip>>();
  readonly typefaces = new Map<string, Promise<Typeface>>();

  constructor(private readonly host: Host) {
    this.files = new Files(host.roots, host.builtInsFirst);
  }

  image(file: string): Asset<Picture> {
    return this.images.get(file) ?? this.start(this.images, file, (warn) => this.findImage(file, warn));
  }

  sheet(file: string): Asset<Sheet> {
    const load = async (warn: Warn): Promise<Sheet> => {
      const { loadSheet } = await import('./sheets/load-sheet.js');
      return loadSheet(file, { files: this.files, image: (page) => this.loadImage(page), warn });
    };
    return this.sheets.get(file) ?? this.start(this.sheets, file, load);
  }

  sound(file: string): Asset<Clip> {
    return (
      this.sounds.get(file) ??
      this.start(this.sounds, file, () => this.decode('sound', file, (bytes) => this.host.decodeSound(bytes, file)))
    );
  }

  /** A font that cannot be loaded has a problem, and the default face as its value. */
  font(name = DEFAULT_FONT): Asset<Font> {
    return (
      this.fonts.get(name) ??
      this.start(
        this.fonts,
        name,
        (warn) => this.loadFont(name, warn),
        () => this.loadVectorFont(DEFAULT_FONT, DEFAULT_FONT),
      )
    );
  }

  /** Lets the next request read the files again: all of them, or those that failed. */
  forget(which: 'all' | 'failed'): void {
    if (which === 'all') this.typefaces.clear();
    for (const cache of [this.images, this.sheets, this.fonts, this.sounds]) {
      for (const [name, { problem }] of cache) if (which === 'all' || problem) cache.delete(name);
    }
  }

  private start<T>(
    cache: Map<string, Asset<T>>,
    file: string,
    load: (warn: Warn) => T | Promise<T>,
    standIn?: () => Promise<T>,
  ): Asset<T> {
    const asset = new Asset<T>(file);
    cache.set(file, asset);
    let warning: string | undefined;
    const warn: Warn = (problem) => {
      warning ??= problem;
    };
    const succeed = (value: T): void => asset.settle(value, warning);
    const fail = async (cause: unknown): Promise<void> =>
      asset.settle(await standIn?.().catch(() => undefined), messageOf(cause));
    try {
      const result = load(warn);
      // What is at hand shows in the same frame, so that a row does not flicker as it gets another icon.
      if (result instanceof Promise) void this.progress.track(result.then(succeed, fail));
      else succeed(result);
    } catch (cause) {
      asset.settle(undefined, messageOf(cause));
    }
    return asset;
  }

  private findImage(name: string, warn: Warn): Picture | Promise<Picture> {
    const held = this.host.heldImage?.(name);
    const [, file, frame = ''] = FRAME_NAME.exec(name) ?? [];
    if (held || !file) return held ?? this.loadImage(name);
    return this.sheet(file).use((sheet) => sheet.pictureOf(frame), warn);
  }

  private async decode<T>(kind: string, file: string, decode: (bytes: Uint8Array) => Promise<T>): Promise<T> {
    const isLocalUrl = kind === 'image' && LOCAL_URL.test(file);
    try {
      const bytes = await (isLocalUrl ? this.host.readLocalUrl(file) : this.files.read(file));
      if (bytes) {
        checkSize(bytes.length, LIMITS.mediaFileBytes);
        return await decode(bytes);
      }
    } catch (cause) {
      throw new Error(
        `The ${kind} "${isLocalUrl ? `${file.slice(0, 40)}…` : file}" cannot be used: ${messageOf(cause)}`,
      );
    }
    throw new Error(notFound(kind, file, this.host.heldNames?.()));
  }

  private loadImage(file: string): Promise<Picture> {
    return this.decode('image', file, async (bytes) => {
      const picture = await this.host.decodeImage(bytes, file);
      if (Math.max(picture.width, picture.height) <= LIMITS.imageSide) return picture;
      throw new Error(`it passes the limit of ${LIMITS.imageSide} pixels a side.`);
    });
  }

  /** A missing page is only warned of: the glyphs' sizes still give the right layout. */
  private async loadFont(name: string, warn: Warn): Promise<Font> {
    const [file = '', second] = fontEntries(name);
    if (!second && VECTOR_FILE.test(file)) return this.loadVectorFont(name, name);
    const standIn = FONT_STAND_INS.get(normalizePath(name) ?? '');
    // A root that cannot be asked is no reason to show no text.
    const read = (): Promise<unknown> => this.files.read(name).catch((failure) => !(failure instanceof NoAnswer));
    if (standIn && (this.host.builtInsFirst || !(await read()))) return this.loadVectorFont(name, standIn);
    const { loadOtherFont } = await import('./fonts/load-other-font.js');
    return loadOtherFont(name, {
      files: this.files,
      host: this.host,
      typeface: (entry) => this.typeface(entry),
      page: (page) => this.loadImage(page).catch((cause) => warn(`${messageOf(cause)} It is a page of "${name}".`)),
      warn,
    });
  }

  private async loadVectorFont(name: string, description: string): Promise<Font> {
    const options = fontOptions(description);
    return VectorFont.of(name, await this.typeface(fontEntries(description)[0] as string), options);
  }

  private typeface(file: string): Promise<Typeface> {
    const typeface =
      this.typefaces.get(file) ?? this.decode('font', file, (bytes) => this.host.decodeTypeface(bytes, file));
    this.typefaces.set(file, typeface);
    typeface.catch(() => this.typefaces.delete(file));
    return typeface;
  }
}
