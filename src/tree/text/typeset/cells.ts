import type { Cell } from '../../../base/text/scripts.js';
import { plainText } from '../../../base/values/plain-text.js';
import { Composer, type Materials } from './Composer.js';
import { joined } from './joining.js';
import { StyledText } from './StyledText.js';

/** Where each character of one line lies. Joined letters have no widths of their own, so each gets what it adds to its word. */
export function cellsOf(characters: readonly string[], isRightToLeft: boolean, materials: Materials): Cell[] {
  const styled = new StyledText(plainText(characters.join('')));
  const typography = { ...materials.typography, textDirection: isRightToLeft ? 'rtl' : 'ltr' } as const;
  const [line] = new Composer(styled, { ...materials, typography }).linesAt(0);
  let end = 0;
  return characters.map(({ length }) => {
    const start = end;
    end += length;
    const fragment = line?.fragments.find((it) => it.start <= start && start < it.end);
    if (!fragment) return { left: 0, right: 0, isRightToLeft };
    const { x, width, font, level } = fragment;
    const reach = (to: number): number =>
      to >= fragment.end ? width : Math.min(width, font.layOut(joined(font, styled.text, [fragment.start, to])));
    const [near, far] = [reach(start), Math.max(reach(start), reach(end))];
    return level % 2
      ? { left: x + width - far, right: x + width - near, isRightToLeft: true }
      : { left: x + near, right: x + far, isRightToLeft: false };
  });
}
