// A quad is four texels of a data texture, which the vertex shader reads. That is 64 bytes to write and upload,
// where four vertices would take 160; and instancing, which would do the same, is very slow in software WebGL.

/** Offsets in words. Two opposite corners come first, as x, y, x, y; then their texels, in the same order. */
export const TEXELS = 4;
/**
 * For an image, the rectangle of texels that may be read, so that neighbours in a sheet never bleed in. For a shape,
 * whose texels are offsets from its centre: its half size, its radius, and its border or, when negative, its blur.
 */
export const EXTENT = 8;
/** One for each of the two corners. */
export const COLORS = 12;
export const MODE = 14;
export const QUAD_WORDS = 16;

/** WebGL 2 promises textures of 2,048 texels a side. */
export const ROW_QUADS = 512;
export const MOST_QUADS = ROW_QUADS * 2048;

/** Textures in one draw call. WebGL 2 promises 16; fewer keep the shader quick on weak GPUs. */
export const TEXTURE_SLOTS = 8;

/** The low byte of a mode is one of these, or `FIRST_SLOT` plus the slot of a texture. */
export const EMPTY = 0;
export const SOLID = 1;
export const SHAPE = 2;
export const FIRST_SLOT = 3;

export const NEAREST = 1 << 8;
export const ADDITIVE = 1 << 9;
export const HOLLOW = 1 << 10;
/** It is no upright rectangle of one colour, and has its other two corners in the next quad, which is empty. */
export const FREE = 1 << 11;
