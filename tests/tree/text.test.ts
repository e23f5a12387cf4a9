import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ASSETS, flatten, show } from '../support/ui.ts';

const lines = (ui) => flatten(ui.layout()).flatMap((node) => node.lines ?? []);

test('a BMFont in XML form, with two pages and kerning', async () => {
  const font = `<?xml version="1.0"?><font><pages><page id="0" file="small.png"/><page id="1" file='../fonts/large.png'/></pages><chars>
    <char id="65" x="0" y="0" width="8" height="9" xoffset="0" yoffset="2" xadvance="10" page="0"/>
    <char id="86" x="0" y="0" width="8" height="9" xoffset="0" yoffset="5" xadvance="7" page="1"/></chars>
    <kernings><kerning first="65" second="86" amount="-2"/></kernings></font>`;
  const page = readFileSync(`${ASSETS}/small.png`);
  const files = { 'fonts/x.fnt': font, 'fonts/small.png': page, 'fonts/large.png': page };
  const ui = await show('<text id="t" font="fonts/x.fnt" text="AVA?"/>', { files });
  expect(ui.box('t')).toEqual([0, 0, 25, 14]);
});

test('a vector font takes its size and line height from its name', async () => {
  const text = (id, options) => `<text id="${id}" font="NovaSquare.woff2#${options}" text="Monkey Blaster"/>`;
  const ui = await show(text('a', 'size=20') + text('b', 'size=40') + text('c', 'size=20&amp;lineHeight=50'));
  expect(Math.abs(ui.box('b')[2] - 2 * ui.box('a')[2])).toBeLessThanOrEqual(1);
  expect(ui.box('c').slice(2)).toEqual([ui.box('a')[2], 50]);
});

test("Nifty's own fonts are the default face with their line heights", async () => {
  const names = [
    'aurulent-sans-16.fnt',
    'aurulent-sans-17.fnt',
    'console.fnt',
    'Interface/Fonts/Default.fnt',
    'Interface/Fonts/Console.fnt',
  ];
  const ui = await show(names.map((name) => `<text font="${name}" text="x"/>`).join(''));
  expect(ui.layout()[0].children.map(({ height }) => height)).toEqual([16, 17, 11, 20, 11]);
});

test('the lines that are drawn are the lines that were measured', async () => {
  const ui = await show('<text wrap="true" width="90" text="The hangar doors close at dawn, with no exceptions"/>');
  expect(lines(ui).length).toBeGreaterThan(2);
  expect(ui.texts()).toEqual(lines(ui));
});

test('a box narrower than a glyph gets one whole character a line', async () => {
  const ui = await show('<text wrap="true" width="2" text="ae\u0301W"/>');
  expect(lines(ui)).toEqual(['a', 'e\u0301', 'W']);
});

test('a colour code carries over wrapped lines', async () => {
  const ui = await show('<text font="small.fnt" wrap="true" width="50" text="one \\#0f0#two three"/>');
  expect(ui.paint().map(({ text, color }) => [text, color])).toEqual([
    ['one', '#ffffffff'],
    ['two', '#00ff00ff'],
    ['three', '#00ff00ff'],
  ]);
});

test('wrapping follows a resize both ways', async () => {
  const ui = await show('<text font="small.fnt" wrap="true" width="100%" text="one two three"/>');
  ui.resize(50, 300);
  expect(lines(ui)).toEqual(['one', 'two', 'three']);
  ui.resize(400, 300);
  expect(lines(ui)).toEqual(['one two three']);
});

test('a Windows line break takes no more room than a plain one', async () => {
  const ui = await show('<text id="a" text="one&#13;&#10;2"/><text id="b" text="one&#10;2"/>');
  expect(ui.box('a').slice(2)).toEqual(ui.box('b').slice(2));
});

test('textIndent moves the lines and not the box', async () => {
  const ui = await show('<text id="t" text="Hi" width="100" textHAlign="left" textIndent="7"/>');
  expect([ui.paint()[0].x, ui.element('t').getX(), ui.element('t').getWidth()]).toEqual([7, 0, 100]);
});

test('a new text reaches the attributes that take it as a parameter', async () => {
  const ui = await show('<text id="name" font="small.fnt" text="Ada" accessibleName="$text"/>');
  ui.element('name').setText('Bo');
  expect(ui.element('name').getAttribute('accessibleName')).toBe('Bo');
});
