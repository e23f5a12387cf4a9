import { Control, defineEffect, type Element } from '../../api/index.js';
import { attribute } from '../../markup/schema/table.js';
import { ELEMENT_ID, NAME } from '../../markup/schema/value-types.js';
import { command, TARGET } from './target.js';

export const show = defineEffect({ doc: 'Shows the target, or the element.', ...command((target) => target.show()) });
export const hide = defineEffect({ doc: 'Hides the target, or the element.', ...command((target) => target.hide()) });
/** Two elements that start each other's effects would otherwise never finish doing so. */
const starting = new Set<Element>();

export const remote = defineEffect({
  doc: 'Starts the same event on the target.',
  parameters: TARGET,
  create({ element, event, parameters, find }) {
    const target = find(parameters.targetElement);

    return {
      start() {
        if (!target || starting.has(target) || target.contains(element)) return;
        starting.add(element);
        try {
          target.startEffect(event);
        } finally {
          starting.delete(element);
        }
      },
      end: () => target?.contains(element) === false && target.stopEffect(event),
    };
  },
});

export const updateScrollpanelPositionToDisplayElement = defineEffect({
  doc: 'Scrolls a panel so that the element shows.',
  parameters: { target: attribute(ELEMENT_ID, 'The panel; unset is every one around the element.') },
  create: ({ element, parameters: { target }, find }) => ({
    start: () =>
      target ? find(target)?.getNiftyControl(Control)?.scrollIntoView?.(element.getBox()) : element.scrollIntoView(),
  }),
});

export const changeMouseCursor = defineEffect({
  doc: 'Changes the cursor while it lasts.',
  parameters: { id: attribute(NAME, 'A registered cursor, or a CSS one.', 'pointer') },
  create: ({ nifty, parameters }) => ({
    start: () => nifty.setMouseCursor(parameters.id),
    end: () => nifty.setMouseCursor(undefined),
  }),
});

export const focus = defineEffect({
  doc: 'Gives the focus to the target, or the element.',
  ...command((target) => target.setFocus()),
});
