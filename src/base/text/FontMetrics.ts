/** How much room text takes in a font, in pixels. */
export interface FontMetrics {
  readonly lineHeight: number;
  width(line: string): number;
  /** The width before it is rounded, for adding up piece by piece. */
  layOut(line: string): number;
}
