import type { Texture } from '../textures/TextureKit.js';
import { ADDITIVE, EMPTY, FIRST_SLOT, MODE, MOST_QUADS, QUAD_WORDS, ROW_QUADS, TEXTURE_SLOTS } from './quad-format.js';

/** The quads from `start` up to the next batch, which are one draw call. */
export interface Batch {
  readonly start: number;
  readonly textures: Texture[];
  readonly multiplies: boolean;
}

/** All quads, kept between frames, and the rows of them that have changed since the last upload. */
export class QuadBuffer {
  words = new Uint32Array(ROW_QUADS * QUAD_WORDS);
  floats = new Float32Array(this.words.buffer);
  batches: Batch[] = [];
  /** Quads in all. Those past `MOST_QUADS` are counted, but not kept. */
  count = 0;
  position = 0;
  readonly changedRows = new Set<number>();
  isPatching = false;
  /** Set to have a patch fail. */
  isSpoilt = false;
  private start = 0;
  /** Where the patch ends, or else the array. */
  private limit = 0;
  private batchIndex = 0;

  begin(start?: number, end?: number): void {
    this.isPatching = start !== undefined;
    if (!this.isPatching) this.batches = [{ start: 0, textures: [], multiplies: false }];
    this.position = this.start = start ?? 0;
    this.limit = Math.min(end ?? MOST_QUADS, this.words.length / QUAD_WORDS);
    this.batchIndex = 0;
    this.isSpoilt = false;
  }

  end(): boolean {
    if (!this.isPatching) this.count = this.position;
    else if (this.isSpoilt || this.position > this.limit) return false;
    const end = Math.min(this.position, this.limit);
    for (let row = Math.floor(this.start / ROW_QUADS); row * ROW_QUADS < end; row++) this.changedRows.add(row);
    return true;
  }

  pad(count: number): void {
    for (let done = 0; done < count; done++) {
      const at = this.next();
      if (at >= 0) this.words[at + MODE] = EMPTY;
    }
  }

  /**
   * Finds a batch for the next quad, and returns the mode that selects its texture there; 0 without a texture.
   * A patch cannot start a new batch, so it fails where it would need one.
   */
  place(texture: Texture | undefined, multiplies: boolean): number {
    const { batches } = this;
    while (this.batchIndex + 1 < batches.length && (batches[this.batchIndex + 1] as Batch).start <= this.position)
      this.batchIndex++;
    const batch = batches[this.batchIndex] as Batch;
    if (batch.multiplies === multiplies) {
      if (!texture) return 0;
      const { textures } = batch;
      let slot = 0;
      while (slot < textures.length && textures[slot] !== texture) slot++;
      if (slot === textures.length && slot < TEXTURE_SLOTS) textures.push(texture);
      if (slot < TEXTURE_SLOTS) return FIRST_SLOT + slot;
    }
    if (this.isPatching) this.isSpoilt = true;
    else batches.push({ start: this.position, textures: texture ? [texture] : [], multiplies });
    return texture ? FIRST_SLOT : 0;
  }

  /** The offset, in words, at which to write the next quad; -1 if there is no room for it. */
  next(): number {
    const quad = this.position++;
    return quad < this.limit || this.grow() ? quad * QUAD_WORDS : -1;
  }

  isAdditive(quad: number): boolean {
    return ((this.words[quad * QUAD_WORDS + MODE] as number) & ADDITIVE) !== 0;
  }

  /** Where the quads from `start` on stop being additive, or stop not being so. Empty ones go with either. */
  endOfRun(start: number, end: number, isAdditive: boolean): number {
    let quad = start + 1;
    while (quad < end && (this.words[quad * QUAD_WORDS + MODE] === EMPTY || this.isAdditive(quad) === isAdditive))
      quad++;
    return quad;
  }

  private grow(): boolean {
    if (this.isPatching || this.limit >= MOST_QUADS) return false;
    const words = new Uint32Array(2 * this.words.length);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.limit *= 2;
    return true;
  }
}
