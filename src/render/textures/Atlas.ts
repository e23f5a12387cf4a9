import type { Texture, TextureKit } from './TextureKit.js';

const PAGE_SIZE = 1024;
/** A long run of shaped script may need a wider page. */
const WIDEST_PAGE = 8192;

/** A place in a texture, in texels. */
export interface Spot {
  readonly texture: Texture;
  readonly x: number;
  readonly y: number;
}

interface Page {
  readonly context: CanvasRenderingContext2D;
  readonly texture: Texture;
  /** Rows, each filled from the left. */
  readonly shelves: { readonly y: number; readonly height: number; used: number }[];
  usedHeight: number;
  isChanged: boolean;
}

/** Packs glyphs and small images into a few textures, so that they can share a draw call. */
export class Atlas {
  private pages: Page[] = [];

  private ownMeasurer: CanvasRenderingContext2D | undefined;

  constructor(readonly kit: TextureKit) {}

  /** A context for finding how much room a glyph needs. */
  get measurer(): CanvasRenderingContext2D {
    this.ownMeasurer ??= this.kit.createContext(1, 1);
    return this.ownMeasurer;
  }

  get pageCount(): number {
    return this.pages.length;
  }

  /** Finds room, and has `draw` fill it from the origin of the context. */
  add(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void): Spot {
    const { page, x, y } = this.findRoom(Math.min(width, WIDEST_PAGE), Math.min(height, PAGE_SIZE));
    const { context } = page;
    context.save();
    context.translate(x, y);
    context.beginPath();
    context.rect(0, 0, width, height);
    context.clip();
    draw(context);
    context.restore();
    page.isChanged = true;
    return { texture: page.texture, x, y };
  }

  upload(): void {
    for (let index = 0; index < this.pages.length; index++) {
      const page = this.pages[index] as Page;
      if (page.isChanged) page.texture.update();
      page.isChanged = false;
    }
  }

  clear(): void {
    for (const { texture } of this.pages) texture.destroy();
    this.pages = [];
  }

  private findRoom(width: number, height: number): { page: Page; x: number; y: number } {
    // Rounding heights up lets glyphs of one font share shelves.
    const shelfHeight = Math.ceil(height / 8) * 8;
    for (const page of this.pages) {
      const pageWidth = page.context.canvas.width;
      let shelf = page.shelves.find((row) => row.height === shelfHeight && row.used + width <= pageWidth);
      if (!shelf && width <= pageWidth && page.usedHeight + shelfHeight <= PAGE_SIZE) {
        shelf = { y: page.usedHeight, height: shelfHeight, used: 0 };
        page.shelves.push(shelf);
        page.usedHeight += shelfHeight;
      }
      if (!shelf) continue;
      shelf.used += width;
      return { page, x: shelf.used - width, y: shelf.y };
    }
    const context = this.kit.createContext(Math.max(width, PAGE_SIZE), PAGE_SIZE);
    const texture = this.kit.createTexture(context.canvas, true);
    this.pages.push({ context, texture, shelves: [], usedHeight: 0, isChanged: true });
    return this.findRoom(width, height);
  }
}
