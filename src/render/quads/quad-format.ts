// A slot is four texels of a data texture, which the shaders read. For a quad that is 64 bytes to write and upload,
// where four vertices would take 160; and instancing, which would do the same, is very slow in software WebGL.

/** Offsets in words. Two opposite corners come first, as x, y, x, y; then their texels, in the same order. */
export const TEXELS = 4;
/**
 * For an image, the rectangle of texels that may be read, so that neighbours in a sheet never bleed in. For a shape,
 * whose texels are offsets from its centre: its half size, its radius, and its border or, when negative, its blur.
 * For `CORNERS`, four colours. For a ramp, the slot of its first stop, and how many it has.
 */
export const EXTENT = 8;
export const COLOR = 12;
export const MODE = 14;
/** The slot of the group that it lies in, plus 1; or 0. */
export const GROUP = 15;
export const QUAD_WORDS = 16;

// A group is an empty slot. It starts with a matrix, as a, b, c, d, x, y, and then has these, and its own `GROUP`.
export const ALPHA = 6;
export const GRAYSCALE = 7;
/** Left, top, right and bottom. */
export const CLIP = 8;
export const RADIUS = 12;
export const SWEEP = 13;
/** The edges of a clip that is not there. */
export const FAR = 1e9;

// A stop of a ramp is an empty slot too, with its place first, and a `COLOR`.

/** WebGL 2 promises textures of 2,048 texels a side. */
export const ROW_QUADS = 512;
export const MOST_QUADS = ROW_QUADS * 2048;
export const QUAD_VERTICES = 6;

/** Textures in one draw call. WebGL 2 promises 16; fewer keep the shader quick on weak GPUs. */
export const TEXTURE_SLOTS = 8;

/** The low byte of a mode is one of these, or `FIRST_SLOT` plus the slot of a texture. */
export const EMPTY = 0;
export const SOLID = 1;
export const CORNERS = 2;
export const SHAPE = 3;
/** The place along a ramp is the sum of a texel's coordinates, or else its length. */
export const LINEAR = 4;
export const RADIAL = 5;
export const FIRST_SLOT = 6;
export const KIND = 255;

export const NEAREST = 1 << 8;
export const ADDITIVE = 1 << 9;
export const HOLLOW = 1 << 10;
/** Its texels are given as y, x, because its frame lies turned in the sheet. */
export const SWAPPED = 1 << 11;
/** It has neighbours in its texture, which mipmaps would mix in. */
export const PACKED = 1 << 12;
/** From this bit on come its seams: left, top, right and bottom. Smoothing those would let the background through. */
export const SEAMS = 13;
