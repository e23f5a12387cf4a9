import { defineEffect, type Element } from '../../api/index.js';
import { graphemes } from '../../base/text/graphemes.js';
import { attribute } from '../../markup/schema/table.js';
import { AMOUNT } from '../../markup/schema/value-types.js';
import { walk } from '../controls/traverse.js';

/** A state starts its effects again whenever it is looked at, and must not type again what the player has skipped. */
const skipped = new WeakMap<Element, string>();

function longestTextIn(element: Element): string {
  let longest = '';
  walk(element, (inner) => {
    const text = inner.internals.text ? inner.getText().replace(/[\r\n]/g, '') : '';
    if (text.length > longest.length) longest = text;
    return true;
  });
  return longest;
}

export const typewriter = defineEffect({
  doc: 'Types its text out, for as long as that takes. `stopEffect`, or a new `textReveal`, completes it.',
  parameters: { speed: attribute(AMOUNT, 'Characters a second.', '30') },
  create({ element, event, parameters: { speed } }) {
    const reveal = element.getAttribute('textReveal');
    let [text, count] = ['', 0];
    const length = (): number => {
      const now = longestTextIn(element);
      if (now !== text) [text, count] = [now, graphemes(now).length];
      const isSkipped = /^on(Active|True)$/.test(event) && skipped.get(element) === text;
      return isSkipped || speed <= 0 || element.getAttribute('textReveal') !== reveal ? 0 : (1000 * count) / speed;
    };
    let isDone = false;
    return {
      get length() {
        return isDone ? 0 : length();
      },
      update({ elapsed }) {
        isDone = elapsed >= length();
      },
      paint(canvas, { elapsed }) {
        if (!isDone) canvas.revealText(Math.floor((Math.max(0, elapsed) * speed) / 1000 + 1e-9));
      },
      end() {
        // Only a stop ends `onActive` while its element shows, and a player may press too late to skip anything.
        if (!element.internals.isShown) skipped.delete(element);
        else if (!isDone || event === 'onActive') skipped.set(element, text);
      },
    };
  },
});
