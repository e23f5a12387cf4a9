/** Past one of these a file is refused, or an element cut short, before it can exhaust time or memory. */
export const LIMITS = {
  /** Bytes of one XML, bundle or `.fnt` file. */
  textFileBytes: 8 * 2 ** 20,
  /** Bytes of one image, vector font or sound. */
  mediaFileBytes: 64 * 2 ** 20,
  /** Pixels along either side of an image. */
  imageSide: 16_384,
  /** Levels of tags in a file, of elements after controls are expanded, and of base styles. */
  depth: 512,
  /** Attributes on one tag. */
  attributes: 256,
  /** Elements made by one load or one builder, after controls are expanded. */
  elements: 100_000,
  /** Effects on the elements of one load or one builder. */
  effects: 500_000,
  /** Effects on one element. */
  effectsOfOne: 256,
  /** Effects that one effect sets off at once, directly or through others. */
  chainedEffects: 10_000,
  /** Characters in the texts of one load or one builder. */
  characters: 10_000_000,
  /** Characters that the entities of one file, or the parameters and variables of one value, expand to. */
  expansion: 1_000_000,
  /** Characters of one `${= …}`. */
  expressionLength: 2000,
  /** Levels of brackets, `?:` and `!` in it. */
  expressionDepth: 64,
  /** Tiles of one repeated image. */
  tiles: 65_536,
  /** Tracks in one list of a grid, and the highest number of a line or a span. */
  gridTracks: 1000,
  /** Rows or columns of a grid, with those that its children add. */
  gridLength: 100_000,
  /** Rows of one `<repeat>`, and rows that one list shows at a time. */
  rows: 10_000,
} as const;
