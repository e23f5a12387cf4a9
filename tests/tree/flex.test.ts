import { expect, test } from 'vitest';
import { show } from '../support/ui.ts';

const cell = (id, attributes = '') => `<panel id="${id}" width="100" height="20" ${attributes}/>`;
const TEXT =
  'font="small.fnt" wrap="true" text="The hangar doors close at dawn. Pilots who miss the last shuttle walk home."';

test('grow, gap and limits', async () => {
  const ui = await show(
    `<panel childLayout="flex" gap="10" padding="5">${cell('a')}${cell('b', 'flexGrow="1"')}${cell('c', 'flexGrow="9" maxWidth="110"')}</panel>`,
  );
  expect(['a', 'b', 'c'].map(ui.box)).toEqual([
    [5, 5, 100, 20],
    [115, 5, 160, 20],
    [285, 5, 110, 20],
  ]);
});

test('a height in %w follows a width that a limit has cut', async () => {
  const ui = await show(
    '<panel childLayout="flex" flexDirection="column"><panel id="p" width="100%" maxWidth="200" height="50%w"/></panel>',
  );
  expect(ui.box('p')).toEqual([0, 0, 200, 100]);
});

test('justifyContent, alignItems and shrinking', async () => {
  const ui =
    await show(`<panel childLayout="flex" flexDirection="column" height="100" justifyContent="space-between" alignItems="flex-end">${cell('a')}${cell('b')}</panel>
    <panel childLayout="flex" width="150">${cell('c', 'flexShrink="0"')}${cell('d')}</panel>`);
  expect(['a', 'b', 'd'].map(ui.box)).toEqual([
    [300, 0, 100, 20],
    [300, 80, 100, 20],
    [100, 100, 50, 20],
  ]);
});

test('wrapped rows set the height that a Nifty parent sees, and follow a resize', async () => {
  const ui = await show(
    `<panel childLayout="flex" flexWrap="wrap" gap="4">${['a', 'b', 'c'].map((id) => cell(id)).join('')}</panel>${cell('below')}`,
  );
  expect(ui.box('below')[1]).toBe(20);
  ui.resize(210, 300);
  expect([ui.box('c'), ui.box('below')[1]]).toEqual([[0, 24, 100, 20], 44]);
});

test('wrapped text is measured at the width that it gets', async () => {
  const ui = await show(
    `<panel id="row" childLayout="flex">${cell('a', 'flexShrink="0"')}<text id="t" ${TEXT}/></panel>`,
  );
  expect(ui.texts()).toHaveLength(2);
  expect([ui.box('t'), ui.box('row')[3]]).toEqual([[100, 0, 300, 32], 32]);
});

test('Nifty layouts nest inside flex, wrapped text included', async () => {
  const ui =
    await show(`<panel id="row" childLayout="flex"><panel id="column" width="50%" childLayout="vertical"><text ${TEXT}/>${cell('a')}</panel>
    <panel id="pair" childLayout="horizontal">${cell('b')}<panel width="30" height="5"/></panel></panel>`);
  const textHeight = 16 * ui.texts().length;
  expect(textHeight).toBe(48);
  expect(['a', 'pair', 'row'].map(ui.box)).toEqual([
    [0, 48, 100, 20],
    [200, 0, 130, 68],
    [0, 0, 400, 68],
  ]);
});
