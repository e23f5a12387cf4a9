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

test.each(['flex', 'grid'])("percent padding on a %s card is of its parent's width", async (layout) => {
  const ui = await show(
    `<panel childLayout="flex" width="800"><panel id="card" childLayout="${layout}" padding="10%">${cell('a')}</panel></panel>`,
  );
  expect(['card', 'a'].map(ui.box)).toEqual([
    [0, 0, 260, 180],
    [80, 80, 100, 20],
  ]);
  expect(ui.element('card').internals.innerBox).toEqual({ x: 80, y: 80, width: 100, height: 20 });
  ui.element('card').getParent().setWidth(400);
  expect(ui.box('a')).toEqual([40, 40, 100, 20]);
});

test('a label shrinks below its text, unless minWidth is auto, which follows the text', async () => {
  const ui = await show(
    `<panel childLayout="flex" width="120"><text id="t" font="small.fnt" text="Donaudampfschiff"/>${cell('a')}</panel>`,
  );
  const widthOf = async (text) => (await show(`<text id="t" font="small.fnt" text="${text}"/>`)).box('t')[2];
  const whole = await widthOf('Donaudampfschiff');
  expect(ui.box('t')[2]).toBeLessThan(whole);
  ui.element('t').setAttribute('minWidth', 'auto');
  expect([ui.box('t')[2], ui.box('a')[2]]).toEqual([whole, 0]);
  ui.element('t').setWidth('*');
  await ui.advance(0);
  ui.element('t').setText('Donaudampf');
  expect(ui.box('t')[2]).toBe(await widthOf('Donaudampf'));
});

test('absolute children, aspect ratios and auto margins', async () => {
  const ui = await show(`<panel childLayout="flex" height="100" padding="10" alignItems="start">
    <panel id="badge" position="absolute" right="4" top="-6" width="20" aspectRatio="2/1"/>
    <panel id="video" width="160" aspectRatio="16/9"/>${cell('last', 'marginLeft="auto"')}</panel>`);
  expect(['badge', 'video', 'last'].map(ui.box)).toEqual([
    [376, -6, 20, 10],
    [10, 10, 160, 90],
    [290, 10, 100, 20],
  ]);
});

test('a divider of 100% and children of * share a height that came from the content', async () => {
  const ui = await show(`<panel childLayout="flex"><panel childLayout="flex" alignSelf="center" alignItems="center">
      <panel id="divider" width="1" height="100%"/>${cell('a')}</panel></panel>
    <panel childLayout="flex" flexDirection="column">
      <panel id="b" childLayout="flex" height="*">${cell('c')}</panel><panel id="d" height="*"/></panel>`);
  expect(['divider', 'b', 'd'].map((id) => ui.box(id)[3])).toEqual([20, 10, 10]);
});

test("a limit in percent is of the parent's inner width, however deep that lies", async () => {
  const ui = await show(`<panel childLayout="flex"><panel childLayout="flex" width="220" padding="10">
    <panel id="p" minWidth="20%"/>${cell('a')}</panel></panel>`);
  expect([ui.box('p')[2], ui.box('a')[0]]).toEqual([40, 50]);
});

test('a column that its content sizes makes room for children that a limit has made larger', async () => {
  const row = (id) => `<panel id="${id}" height="36" minHeight="46"/>`;
  const ui = await show(`<panel childLayout="flex" alignItems="start">
    <panel id="column" childLayout="flex" flexDirection="column" width="50">
      <panel id="title" height="17"/>${row('a')}${row('b')}</panel></panel>`);
  expect(['column', 'title', 'a', 'b'].map((id) => ui.box(id)[3])).toEqual([109, 17, 46, 46]);
});
