import type { Element } from '../../api/index.js';
import { LEFT, RIGHT, toPixels } from '../../base/values/size.js';
import { firstOfKind } from './traverse.js';

/** The width that a button needs for its caption. */
export function captionWidth(button: Element): number {
  const { padding } = button.internals.values;
  return (
    (firstOfKind(button, 'text')?.internals.text?.width ?? 0) + toPixels(padding[LEFT], 0) + toPixels(padding[RIGHT], 0)
  );
}

export function cutCaption(button: Element, isCut: boolean): void {
  button.setAttribute('childClip', isCut || undefined);
  firstOfKind(button, 'text')?.setAttribute('align', isCut ? 'left' : undefined);
}

/** The most that each may take for all to fit into some room. */
function fairShare(widths: readonly number[], room: number): number {
  let left = room;
  for (const [index, width] of widths.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (widths.length - index));
    if (width > share) return share;
    left -= width;
  }
  return Number.POSITIVE_INFINITY;
}

/** Buttons grow with their captions. In a row that is too short they give up their spare room, and then the longest are cut. */
export function fitButtons(buttons: readonly Element[], room: number): void {
  const needs = buttons.map(captionWidth);
  const usual = buttons.map(({ internals }) => toPixels(internals.values.width, room));
  const widthsWith = (most: number): number[] =>
    needs.map((need, index) => Math.max(need, Math.min(most, usual[index] ?? 0)));
  const fits = (widths: readonly number[]): boolean =>
    room <= 0 || widths.reduce((sum, width) => sum + width, 0) <= room;
  let most = Math.max(0, ...usual);
  while (most > 0 && !fits(widthsWith(most))) most--;
  const widths = widthsWith(most);
  const limit = fits(widths) ? Number.POSITIVE_INFINITY : fairShare(widths, room);
  for (const [index, button] of buttons.entries()) {
    const width = Math.min(limit, widths[index] ?? 0);
    const isCut = width < (needs[index] ?? 0);
    button.setAttribute('minWidth', width > (usual[index] ?? 0) ? width : undefined);
    button.setAttribute('maxWidth', width < (usual[index] ?? 0) || isCut ? width : undefined);
    cutCaption(button, isCut);
  }
}
