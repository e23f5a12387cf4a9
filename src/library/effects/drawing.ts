import { defineEffect } from '../../api/index.js';
import { attribute } from '../../markup/schema/table.js';
import { FONT, keyword } from '../../markup/schema/value-types.js';

export const nop = defineEffect({ doc: 'Only takes time.', create: () => ({}) });

export const clip = defineEffect({
  doc: 'Cuts the element and its children off at the box.',
  create: () => ({ paint: (canvas) => canvas.clip(canvas.box) }),
});

export const changeFont = defineEffect({
  doc: 'Draws text in another font. The layout stays.',
  parameters: { font: attribute(FONT, 'The font.') },
  create: ({ parameters: { font } }) => ({ paint: (canvas) => font && canvas.setFont(font) }),
});

export const renderElement = defineEffect({
  doc: 'Draws the element once more, under the effects so far.',
  parameters: { type: attribute(keyword(['text', 'image', 'panel']), 'Only its text, or all but that.') },
  create: ({ parameters: { type } }) => ({
    paint: (canvas) => canvas.drawElement(type && (type === 'text' ? type : 'box')),
  }),
});

export const saveState = defineEffect({
  doc: 'Remembers the offset, colour, alpha and clip.',
  create: () => ({ paint: (canvas) => canvas.save() }),
});

export const restoreState = defineEffect({
  doc: 'Undoes the effects since `saveState`.',
  create: () => ({ paint: (canvas) => canvas.restore() }),
});
