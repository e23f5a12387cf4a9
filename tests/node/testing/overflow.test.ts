import { expect, test } from 'vitest';
import { show, showControls } from '../../support/ui.js';

const LONG = 'A sentence that is far too long for a small box';
const messages = async (ui, options?) => (await ui.findOverflow(options)).map(({ message }) => message);

test('finds the size and locale at which a text stops fitting, and puts both back', async () => {
  const files = { 'words.properties': 'go=Go', 'words_de.properties': 'go=Geschwindigkeitsbegrenzung' };
  const ui = await showControls('<control name="button" id="go" width="25%" label="${words.go}"/>', {
    head: '<resourceBundle id="words" filename="words"/>',
    files,
  });
  const before = ui.tree();
  const sizes = [
    [1280, 720],
    [320, 240],
  ];
  expect(await ui.findOverflow({ sizes, locales: ['en', 'de'] })).toEqual([
    {
      id: 'go',
      text: 'Geschwindigkeitsbegrenzung',
      size: [320, 240],
      locale: 'de',
      message: expect.stringMatching(/^inline.xml:1:\d+: "Gesch.*" .* its box by \d+ px horizontally \(320x240, de\)/),
    },
  ]);
  expect(ui.tree()).toBe(before);
});

test.each([
  [`<text text="${LONG}" width="50"/>`, 'overflows its box'],
  [`<panel id="p" childLayout="center" width="50" childClip="true"><text text="${LONG}"/></panel>`, 'cut off at "p"'],
  [
    `<panel childLayout="center" width="90" height="20"><text text="${LONG}" width="90" wrap="true"/></panel>`,
    'vertically',
  ],
  ['<panel childLayout="absolute"><text text="Edge" x="390" y="0"/></panel>', 'runs off the screen'],
])('reports %s', async (body, message) => {
  expect(await messages(await show(body))).toEqual([expect.stringContaining(message)]);
});

test.each([
  `<text text="${LONG}" width="90" wrap="true"/>`,
  `<text text="${LONG}" width="50" visible="false"/>`,
  '<text text="Tight" height="14"/>',
  `<text text="Hi${' '.repeat(30)}" width="30" textHAlign="left"/>`,
  '<panel childLayout="absolute" width="5" height="5"><text text="Badge" x="20" y="20"/></panel>',
  `<panel childLayout="vertical" height="20" childClip="true"><panel childLayout="vertical">
    <effect><onActive name="autoScroll" start="0" end="-99"/></effect><text text="a&#10;b&#10;c&#10;d"/></panel></panel>`,
])('passes %s', async (body) => {
  expect(await messages(await show(body))).toEqual([]);
});

test('content may run past a panel that scrolls, but only in the directions that it scrolls in', async () => {
  const panel = (attributes) => `<control name="scrollPanel" width="100" height="80" ${attributes}>
    <panel childLayout="vertical">${`<text text="${LONG}"/>`.repeat(20)}</panel></control>`;
  expect(await messages(await showControls(panel('')))).toEqual([]);
  expect(await messages(await showControls(panel('horizontal="false"')))).toContainEqual(
    expect.stringContaining('horizontally'),
  );
});
