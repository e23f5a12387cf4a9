import type { TextureSource } from 'pixi.js';
import { SOLID, TEXTURE_SLOTS } from './shader.js';

/** Position (2), texel (2), extent (4), colour and mode. */
export const VERTEX_WORDS = 10;
export const QUAD_WORDS = 4 * VERTEX_WORDS;

/** The quads from `start` up to the next batch, which are one draw call. */
export interface Batch {
  readonly start: number;
  readonly textures: TextureSource[];
  readonly multiplies: boolean;
}

/** The vertices of all quads, kept between frames, and the ranges that have changed since the last upload. */
export class QuadBuffer {
  floats = new Float32Array(256 * QUAD_WORDS);
  words = new Uint32Array(this.floats.buffer);
  batches: Batch[] = [];
  /** Quads in all. */
  count = 0;
  position = 0;
  /** Pairs of start and end. */
  readonly changed: number[] = [];
  /** Set to have a patch fail. */
  isSpoilt = false;
  private start = 0;
  private limit = 0;
  private batchIndex = 0;

  get isPatching(): boolean {
    return this.limit !== Number.POSITIVE_INFINITY;
  }

  begin(start?: number, end = Number.POSITIVE_INFINITY): void {
    if (start === undefined) {
      this.batches = [{ start: 0, textures: [], multiplies: false }];
      this.changed.length = 0;
    }
    this.position = this.start = start ?? 0;
    this.limit = end;
    this.batchIndex = 0;
    this.isSpoilt = false;
  }

  end(): boolean {
    if (!this.isPatching) this.count = this.position;
    if (this.isSpoilt || this.position > this.limit) return false;
    const { changed, start, position } = this;
    if (position === start) return true;
    if (changed[changed.length - 1] === start) changed[changed.length - 1] = position;
    else changed.push(start, position);
    return true;
  }

  /** Collapsed quads draw nothing. */
  pad(count: number): void {
    const end = Math.min(this.position + count, this.limit);
    this.makeRoom(end);
    this.words.fill(0, this.position * QUAD_WORDS, end * QUAD_WORDS);
    this.position += count;
  }

  /** The slot of a texture for the next quad. A patch cannot start a new batch, so it fails where it would need one. */
  slotFor(texture: TextureSource | undefined, multiplies: boolean): number {
    const { batches } = this;
    while (this.batchIndex + 1 < batches.length && (batches[this.batchIndex + 1] as Batch).start <= this.position)
      this.batchIndex++;
    const batch = batches[this.batchIndex] as Batch;
    if (batch.multiplies === multiplies) {
      const slot = texture ? batch.textures.indexOf(texture) : SOLID;
      if (slot >= 0) return slot;
      if (texture && batch.textures.length < TEXTURE_SLOTS) return batch.textures.push(texture) - 1;
    }
    if (this.isPatching) this.isSpoilt = true;
    else batches.push({ start: this.position, textures: texture ? [texture] : [], multiplies });
    return texture ? 0 : SOLID;
  }

  /** The offset, in words, at which to write the next quad; -1 past the end of a patch. */
  next(): number {
    const quad = this.position++;
    if (quad >= this.limit) return -1;
    this.makeRoom(this.position);
    return quad * QUAD_WORDS;
  }

  private makeRoom(quads: number): void {
    if (quads * QUAD_WORDS <= this.words.length) return;
    const words = new Uint32Array(Math.max(2 * this.words.length, quads * QUAD_WORDS));
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }
}
