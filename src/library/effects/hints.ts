import { ControlBuilder, defineEffect, type Element } from '../../api/index.js';
import { LEFT, RIGHT, toPixels } from '../../base/values/size.js';
import { attribute } from '../../markup/schema/table.js';
import { BOOLEAN, DRAWN_TEXT, NAME, NUMBER, TEXT } from '../../markup/schema/value-types.js';
import { TARGET } from './target.js';

const HINT_TEXT = { hintText: attribute(DRAWN_TEXT, 'The text.', '') };
const GAP = 6;
/** The texts that were wrapped here. Others keep what their control gives them. */
const wrapped = new WeakSet<Element>();

/** A text that reads tags anyway, as by its style, goes on doing so. */
function showHint(target: Element | undefined, text: string, isRich = false): void {
  if (isRich || target?.getAttribute('richText') === 'true') target?.setRichText(text);
  else target?.setColoredText(text);
}

/** An offset from the element's leading edge: pixels, or a side by name. */
function offsetOf(offset: string, own: number, hint: number): number {
  const word = offset.trim().toLowerCase();
  if (word === 'center') return Math.trunc((own - hint) / 2);
  return word === 'right' || word === 'bottom' ? own - hint : Number.parseFloat(word) || 0;
}

/** Wraps a hint's text if the hint would be wider than the screen. */
function wrapWithin(screenWidth: number, text: Element, panel: Element): void {
  const { padding } = panel.internals.values;
  const room = screenWidth - 2 * GAP - (text === panel ? 0 : toPixels(padding[LEFT], 0) + toPixels(padding[RIGHT], 0));
  const wraps = (text.internals.text?.width ?? 0) > room + 2 * GAP;
  if (!wraps && !wrapped.has(text)) return;
  wrapped[wraps ? 'add' : 'delete'](text);
  text.setAttribute('wrap', wraps || undefined);
  text.setWidth(wraps ? room : undefined);
}

export const hint = defineEffect({
  doc: 'Shows a hint beside the element while it lasts.',
  parameters: {
    ...HINT_TEXT,
    richText: attribute(BOOLEAN, "Reads tags in the text; unset follows the element's own."),
    hintDelay: attribute(NUMBER, 'Milliseconds before it shows.', '0'),
    hintControl: attribute(NAME, 'A control with a `#hint-text` part.', 'nifty-default-hint'),
    hintStyle: attribute(NAME, 'A style for that control.'),
    offsetX: attribute(TEXT, 'Pixels, `left`, `center` or `right`.', 'center'),
    offsetY: attribute(TEXT, 'Pixels, `top`, `center` or `bottom`; unset is below.'),
  },
  whileDisabled: true,
  create({ nifty, element, parameters }) {
    let settings = parameters;
    let panel: Element | undefined;
    let stop: (() => void) | undefined;
    const update = (): void => {
      if (!panel || panel.isRemoved()) return;
      const text = panel.findElementById('#hint-text') ?? panel;
      const screen = nifty.getScreenSize();
      showHint(text, settings.hintText, settings.richText ?? element.getAttribute('richText') === 'true');
      wrapWithin(screen.width, text, panel);
      const { x, y, width, height, isInView } = element.internals.drawnBox;
      const size = panel.getBox();
      const beside = y + height + GAP + size.height <= screen.height ? height + GAP : -size.height - GAP;
      const down = settings.offsetY === undefined ? beside : offsetOf(settings.offsetY, height, size.height);
      panel.setPosition(x + offsetOf(settings.offsetX, width, size.width), y + down);
      panel.setVisible(isInView && settings.hintText !== '');
    };
    const show = (): void => {
      const { hintControl, hintStyle } = settings;
      [panel] = element.openOverlay(new ControlBuilder(hintControl).set('style', hintStyle || undefined)).getChildren();
      stop = element.internals.watchDrawnBox(update);
      update();
      // Its size is not known before its font has come.
      void nifty.whenLoaded().then(update);
    };
    return {
      start() {
        if (settings.hintDelay > 0) stop = element.internals.after(settings.hintDelay, show);
        else show();
      },
      follow(next) {
        settings = next;
        update();
      },
      end() {
        stop?.();
        panel?.getParent()?.markForRemoval();
      },
    };
  },
});

export const simpleHint = defineEffect({
  doc: 'Sets the text of another element.',
  parameters: { ...HINT_TEXT, ...TARGET },
  whileDisabled: true,
  create({ parameters, find }) {
    const show = ({ targetElement, hintText } = parameters): unknown => showHint(find(targetElement), hintText);
    return { start: show, follow: show };
  },
});
