import type { Point, Rect } from '../values/geometry.js';

/** Reads a file from one place; undefined when it is not there. The path is relative and holds no `..`. */
export type FileRoot = (path: string) => Promise<Uint8Array | undefined>;

/** A root got no answer that it may read. That is also how a browser shows a 404 from another origin without CORS headers. */
export class NoAnswer extends Error {}

/** A decoded image. Only the host that made it knows what else it holds. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Set for one that has no pixels of its own. */
  readonly frame?: SheetFrame;
  /** Its nine-slice borders, as an `ImageMode` has them. */
  readonly slices?: readonly number[] | undefined;
  readonly animation?: Animation;
}

/** Where a picture lies in another. */
export interface SheetFrame {
  readonly name: string;
  readonly page: Picture;
  /** In the page's pixels, as it lies there. */
  readonly area: Rect;
  /** It lies a quarter turn clockwise. */
  readonly isTurned: boolean;
  /** The part of the picture that this is. The rest is clear. */
  readonly trim: Rect;
  /** It keeps hard pixels when it is scaled. */
  readonly isPixelated?: boolean;
}

export interface Animation {
  /** What shows at some time since the start, and until when. It loops. */
  at(milliseconds: number): { readonly picture: Picture; readonly until: number };
}

/** A decoded vector font. All measures are in ems. */
export interface Typeface {
  /** Its own CSS families, in quotes. */
  readonly names: string;
  /** The CSS font family to draw it with, system fallback included. */
  readonly family: string;
  readonly ascent: number;
  readonly descent: number;
  measure(text: string): number;
}

/** One playing of a sound. */
export interface Voice {
  setVolume(volume: number): void;
  stop(): void;
}

/** A decoded sound. */
export interface Clip {
  play(options: { readonly loop: boolean; readonly volume: number; readonly onEnd: () => void }): Voice;
}

export interface MouseCursor {
  readonly picture: Picture;
  readonly hotspotX: number;
  readonly hotspotY: number;
}

/** What the core knows of a Pixi container. */
export interface SceneNode {
  readonly parent: SceneNode | null;
  readonly position: Point;
  readonly visible: boolean;
  readonly renderable: boolean;
  readonly destroyed: boolean;
  getGlobalTransform(): { apply(point: Point): Point; applyInverse(point: Point): Point };
}

/** All that the core needs from outside, apart from time and input, which are pushed in. */
export interface Host {
  readonly roots: readonly FileRoot[];
  /** The built-in files are looked at before the roots, not after them. */
  readonly builtInsFirst?: boolean;
  /** An image that the game has loaded by other means. Throws or rejects if it has the name, but no such image. */
  heldImage?(name: string): Picture | Promise<Picture> | undefined;
  /** The names of those, for finding the nearest to a wrong one. */
  heldNames?(): readonly string[];
  /** The container that shows the UI, for telling where others are from there. */
  readonly container?: SceneNode;
  /** The bytes of a `data:` or `blob:` URL, which needs no network. */
  readLocalUrl(url: string): Promise<Uint8Array>;
  /** These reject with the reason when the bytes are not what they should be. */
  decodeImage(bytes: Uint8Array, file: string): Promise<Picture>;
  decodeTypeface(bytes: Uint8Array, file: string): Promise<Typeface>;
  /** Families that are loaded already, as one face: the first that has a letter draws it. */
  typefaceOf(names: string): Promise<Typeface>;
  decodeSound(bytes: Uint8Array, file: string): Promise<Clip>;
  /** A registered cursor, a CSS cursor keyword, or undefined for the page's own. */
  setCursor(cursor: MouseCursor | string | undefined): void;
  prefersReducedMotion(): boolean;
  /** Until the player uses something else, they are taken to use a finger. */
  readonly isTouchFirst?: boolean;
}
