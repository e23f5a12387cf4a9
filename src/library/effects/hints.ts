import { ControlBuilder, defineEffect, type Element } from '../../api/index.js';
import { attribute } from '../../markup/schema/table.js';
import { DRAWN_TEXT, NAME, NUMBER, TEXT } from '../../markup/schema/value-types.js';
import { TARGET } from './target.js';

const HINT_TEXT = { hintText: attribute(DRAWN_TEXT, 'The text.', '') };
const GAP = 6;

/** An offset from the element's leading edge: pixels, or a side by name. */
function offsetOf(offset: string, own: number, hint: number): number {
  const word = offset.trim().toLowerCase();
  if (word === 'center') return Math.trunc((own - hint) / 2);
  return word === 'right' || word === 'bottom' ? own - hint : Number.parseFloat(word) || 0;
}

export const hint = defineEffect({
  doc: 'Shows a hint beside the element while it lasts.',
  parameters: {
    ...HINT_TEXT,
    hintDelay: attribute(NUMBER, 'Milliseconds before it shows.', '0'),
    hintControl: attribute(NAME, 'A control with a `#hint-text` part.', 'nifty-default-hint'),
    hintStyle: attribute(NAME, 'A style for that control.'),
    offsetX: attribute(TEXT, 'Pixels, `left`, `center` or `right`.', 'center'),
    offsetY: attribute(TEXT, 'Pixels, `top`, `center` or `bottom`; unset is below.'),
  },
  create({ nifty, element, parameters: { hintText, hintDelay, hintControl, hintStyle, offsetX, offsetY } }) {
    let overlay: Element | undefined;
    let cancel: (() => void) | undefined;
    const show = (): void => {
      overlay = element.openOverlay(new ControlBuilder(hintControl).set('style', hintStyle || undefined));
      const [panel] = overlay.getChildren() as [Element];
      (panel.findElementById('#hint-text') ?? panel).setColoredText(hintText);
      place(panel);
      // Its size is not known before its font has come.
      void nifty.whenLoaded().then(() => panel.isRemoved() || place(panel));
    };
    const place = (panel: Element): void => {
      const { x, y, width, height } = element.getBox();
      const size = panel.getBox();
      const fitsBelow = y + height + GAP + size.height <= nifty.getScreenSize().height;
      const beside = fitsBelow ? height + GAP : -size.height - GAP;
      panel.setPosition(
        x + offsetOf(offsetX, width, size.width),
        y + (offsetY === undefined ? beside : offsetOf(offsetY, height, size.height)),
      );
    };
    return {
      start() {
        if (hintDelay > 0) cancel = element.internals.after(hintDelay, show);
        else show();
      },
      end() {
        cancel?.();
        overlay?.markForRemoval();
      },
    };
  },
});

export const simpleHint = defineEffect({
  doc: 'Sets the text of another element.',
  parameters: { ...HINT_TEXT, ...TARGET },
  create: ({ parameters, find }) => ({
    start: () => find(parameters.targetElement)?.setColoredText(parameters.hintText),
  }),
});
