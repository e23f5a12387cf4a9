import { readdirSync, readFileSync } from 'node:fs';
import { mount } from 'pixi-nifty/testing';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../src/base/diagnostics/Diagnostics.js';
import { pack } from '../../src/markup/packing/pack.js';
import { unpack } from '../../src/markup/packing/unpack.js';
import { decodeSource } from '../../src/markup/xml/decode-text.js';
import { readXml } from '../../src/markup/xml/read-xml.js';

const AWKWARD = `<?xml version="1.0"?>\r
<!DOCTYPE nifty [<!ENTITY game "Ünder &amp; över 🙂">]>
<n:nifty xmlns:n="urn:nifty"><useStyles filename="nifty-default-styles.xml"/>
  <!-- a comment -->
  <screen   id=" start "><layer childLayout = 'vertical'>
\t<text text="&game;&#10;one
      two"width="wide" n:color="#ggg"
      constructor="a" __proto__="b" heigth="3"/>
    <panel style="missing"><interact onClick="nothing("/><effect><onActive name="fdae"/></effect></panel>
  </layer></screen>
</n:nifty>`;

const placeOf = ({ file, line, column }) => ({ file, line, column });

const describeTag = ({ name, attributes, children, source }) => ({
  name,
  attributes: Object.entries(attributes),
  places: [source, ...[...Object.keys(attributes), 'absent'].map((key) => source.attribute(key))].map(placeOf),
  children: children.map(describeTag),
});

test('a packed file gives the tags, values and places of its XML', () => {
  const paths = ['styles', 'screens'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((name) => (name.endsWith('.xml') ? `${folder}/${name}` : [])),
  );
  expect(paths.length).toBeGreaterThan(30);
  for (const bytes of [Buffer.from(AWKWARD), ...paths.map((path) => readFileSync(path))]) {
    const parsed = readXml(decodeSource('a.xml', bytes), new Diagnostics(() => {}));
    expect(describeTag(unpack('a.xml', pack(bytes)))).toEqual(describeTag(parsed));
  }
});

test('a game shows and reports the same, packed or not', async () => {
  const run = async (content) => {
    const ui = await mount({ file: 'a.xml', roots: [{ 'a.xml': content }] });
    return { tree: ui.tree(), reported: ui.diagnostics };
  };
  const raw = await run(AWKWARD);
  expect(raw.reported.length).toBeGreaterThan(4);
  expect(await run(pack(Buffer.from(AWKWARD)))).toEqual(raw);
});

test.each([
  ['broken XML', '<nifty><screen></nifty>'],
  ['an unknown tag', '<nifty><scren id="a"/></nifty>'],
  ['stray text', '<nifty>text</nifty>'],
  ['XML of another kind', '<map/>'],
  ['a control character', '<nifty><screen id="a\x1fb"/></nifty>'],
  ['a reference to a control character', '<nifty><screen id="a&#30;b"/></nifty>'],
  ['an entity with a control character', '<!DOCTYPE nifty [<!ENTITY e "&#31;">]><nifty><screen id="&e;"/></nifty>'],
])('%s stays as it is, for the game to read', (_what, xml) => {
  expect(pack(Buffer.from(xml))).toBeUndefined();
});

test('a packed file that is cut short is refused, not half shown', async () => {
  const packed = pack(Buffer.from(AWKWARD));
  for (const length of [30, packed.length >> 1, packed.length - 1]) {
    await expect(mount({ file: 'a.xml', roots: [{ 'a.xml': packed.slice(0, length) }] })).rejects.toThrow(
      'a.xml:1:1: "a.xml" cannot be read: it is cut short.',
    );
  }
});
