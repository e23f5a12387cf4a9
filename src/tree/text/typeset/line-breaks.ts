import { LineBreaker } from 'linebreak';
import { UNSPACED, UNSPACED_WORDS } from '../../../base/text/scripts.js';

let words: Intl.Segmenter | undefined;

/** Where Unicode lets a paragraph break beside a letter of a script without spaces. Spaces are left to Nifty's rule. */
export function breaksIn(paragraph: string): ReadonlySet<number> {
  const breaks = new Set<number>();
  if (!UNSPACED.test(paragraph)) return breaks;
  for (const { position: at } of new LineBreaker(paragraph)) {
    const [before = '', after = ''] = [
      [...paragraph.slice(Math.max(0, at - 2), at)].at(-1),
      [...paragraph.slice(at, at + 2)][0],
    ];
    if (after && before !== ' ' && after !== ' ' && UNSPACED.test(before + after)) breaks.add(at);
  }
  if (!UNSPACED_WORDS.test(paragraph)) return breaks;
  // Unicode's rules leave the words of these to a dictionary.
  words ??= new Intl.Segmenter('th', { granularity: 'word' });
  for (const { index } of words.segment(paragraph))
    if ([index - 1, index].every((at) => UNSPACED_WORDS.test(paragraph.charAt(at)))) breaks.add(index);
  return breaks;
}
