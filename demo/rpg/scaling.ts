export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The least room that the screens get. A window that is larger shows them larger. */
export function baseSizeFor({ width, height }: Size): Size {
  return width < height ? { width: 390, height: 740 } : { width: 940, height: Math.max(540, Math.min(height, 720)) };
}
