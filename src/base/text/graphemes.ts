let segmenter: Intl.Segmenter | undefined;

/** What a reader sees as single characters: an emoji sequence, or a letter with its marks, is one. */
export function graphemes(text: string): string[] {
  if (!/[^ -\u02ff]/.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}
