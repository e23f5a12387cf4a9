import { BufferImageSource } from 'pixi.js';
import type { QuadBuffer } from '../../../render/quads/QuadBuffer.js';
import { QUAD_WORDS, ROW_QUADS } from '../../../render/quads/quad-format.js';
import { OWN_TEXTURE } from '../texture-kit.js';

const ROW_TEXELS = (ROW_QUADS * QUAD_WORDS) / 4;

/** The GPU's copy of a quad buffer. */
export class QuadTexture {
  readonly source: BufferImageSource;

  constructor(private readonly quads: QuadBuffer) {
    this.source = new BufferImageSource({
      ...OWN_TEXTURE,
      format: 'rgba32uint',
      alphaMode: 'no-premultiply-alpha',
      maxAnisotropy: 1,
      resource: quads.words,
      width: ROW_TEXELS,
      height: quads.words.length / (ROW_QUADS * QUAD_WORDS),
      scaleMode: 'nearest',
    });
  }

  /** Whole rows, and neighbours together: one call to the GPU costs as much as copying a row. */
  upload(): void {
    const { source } = this;
    const { words, changedRows } = this.quads;
    if (source.resource !== words) {
      source.resource = words;
      source.resize(ROW_TEXELS, words.length / (ROW_QUADS * QUAD_WORDS));
    } else {
      for (const first of changedRows) {
        if (changedRows.has(first - 1)) continue;
        let end = first + 1;
        while (changedRows.has(end)) end++;
        source.update(first * ROW_TEXELS, end * ROW_TEXELS);
      }
    }
    changedRows.clear();
  }
}
