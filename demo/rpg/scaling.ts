/** The least room that the screens get. A window that is larger shows them larger. */
export function baseSizeFor(width: number, height: number): { width: number; height: number } {
  return width < height ? { width: 390, height: 740 } : { width: 940, height: Math.max(540, Math.min(height, 720)) };
}
