/** How far into `space` an alignment moves something. */
export function alignedOffset(alignment: string | undefined, space: number): number {
  if (alignment === 'center') return Math.trunc(space / 2);
  return alignment === 'right' || alignment === 'bottom' ? space : 0;
}

/** Where a line of text starts in a box that is wider than it by `spare`. */
export function lineOffset(
  { textHAlign, textIndent }: { readonly textHAlign: string; readonly textIndent: number },
  spare: number,
  isMirrored: boolean,
): number {
  const offset = textIndent + alignedOffset(textHAlign, spare - 2 * textIndent);
  return isMirrored ? spare - offset : offset;
}
