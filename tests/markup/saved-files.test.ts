import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ASSETS, open, screenXml } from '../support/ui.js';

const CLEAN = {
  'a.xml': screenXml('\n<text font="a.fnt" text="Café"/>\n<text text="${words.size}"/>\n', {
    head: '<resourceBundle id="words" filename="words"/>',
  }),
  'words.properties': '# Sizes\nsize=Größe \\\n  für alle\n',
  'a.fnt': readFileSync(`${ASSETS}/small.fnt`, 'utf8'),
};

const load = (changed) => open({ file: 'a.xml', files: { ...CLEAN, ...changed } });

describe.each(Object.keys(CLEAN))('%s gives the same screen', (name) => {
  test.each([
    ['with a byte-order mark', (text) => `\uFEFF${text}`],
    ['in UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['in big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['in undeclared Windows-1252', (text) => Buffer.from(text, 'latin1')],
    ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['with CR', (text) => text.replaceAll('\n', '\r')],
    ['between blank lines', (text) => `\n \n${text}\n\n`],
  ])('%s', async (_, save) => {
    const ui = await load({ [name]: save(CLEAN[name]) });
    expect(ui.texts()).toEqual(['Café', 'Größe für alle']);
    expect(ui.tree()).toBe((await load({})).tree());
  });
});

test('accents that a bundle holds as separate marks are composed', async () => {
  const ui = await load({ 'words.properties': CLEAN['words.properties'].normalize('NFD') });
  expect(ui.texts()).toContain('Größe für alle');
});

test.each([
  ['a bundle in Windows-1251', 'words.properties', Buffer.from('\nsize=\xd0\xe0\xe7\xec\xe5\xf0', 'latin1'), '2:6'],
  ['a stray byte in UTF-8', 'words.properties', Buffer.from([...Buffer.from('size=Größe\n#'), 0xe9]), '2:2'],
  ['XML in GBK', 'a.xml', Buffer.from(screenXml('\n<text text="\xbf\xaa\xca\xbc"/>'), 'latin1'), '2:13'],
])('%s is not misread in silence', async (_, name, bytes, place) => {
  const ui = await load({ [name]: bytes });
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining(`${name}:${place}: warning: This is not UTF-8`)]);
});
