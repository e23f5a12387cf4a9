import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { NiftyError } from 'pixi-nifty';
import { mount } from 'pixi-nifty/testing';
import { expect, test } from 'vitest';
import { ASSETS, screenXml } from '../support/ui.ts';

const XML = screenXml(
  `<panel style="card" childLayout="flex" gap="4" width="80%"><text font="small.fnt" text="\${menu.long} \\#f00#x" wrap="true" width="50%"/>
     <effect><onStartScreen name="fade" length="20"><value time="0" value="0"/><value time="30" value="1"/></onStartScreen>
       <onHover name="imageSize" maxSize="120%"><hover hoverFalloffType="linear" hoverWidth="200%"/></onHover></effect>
     <interact onClick="hit(a)"/></panel>
   <control id="c" name="tag" caption="\${BIND.name}"><image filename="frame.png" imageMode="resize:8,14,8,6,8,14,8,16,8,14,8,8"/></control>
   <repeat each="\${BIND.rows}" as="row"><text font="small.fnt" text="\${BIND.row}" padding="1px,2%"/></repeat>`,
  {
    head: `<resourceBundle id="menu" filename="menu"/><style id="base"><attributes backgroundColor="#1234"/></style><style id="card" base="base"/>
      <controlDefinition name="tag" childRootId="#in"><panel childLayout="vertical"><text font="small.fnt" text="$caption"/>
      <panel id="#in" childLayout="center"/></panel></controlDefinition>`,
  },
);

const ORIGINALS = {
  'screen.xml': Buffer.from(XML),
  'small.fnt': readFileSync(`${ASSETS}/small.fnt`),
  'menu.properties': readFileSync(`${ASSETS}/menu.properties`),
};

const SPLINTERS = [
  '<',
  '>',
  '"',
  "'",
  '&',
  '&#0;',
  '${',
  '}',
  '$(',
  '#',
  '\\',
  '\\u12',
  '-',
  '99999999',
  '1e9',
  '%',
  ',',
  '\0',
  '\xff\xfe',
  '<!--',
  '=',
  '\n',
  '*',
  '.',
];
const edit = fc.record({ cut: fc.constantFrom(0, 0, 1, 2, 9, 200), insert: fc.constantFrom('', ...SPLINTERS) });
const uniform = fc.integer({ min: 0, max: 9999 }).map((value) => value / 10_000);

function mutate(bytes, edits) {
  return edits.reduce((result, [share, { cut, insert }]) => {
    const at = Math.floor(share * result.length);
    return Buffer.concat([result.subarray(0, at), Buffer.from(insert, 'latin1'), result.subarray(at + cut)]);
  }, bytes);
}

test.each(Object.keys(ORIGINALS))('a mutated %s gives a screen or a diagnostic', async (name) => {
  const property = fc.asyncProperty(
    fc.array(fc.tuple(fc.noBias(uniform), edit), { minLength: 1, maxLength: 3 }),
    async (edits) => {
      const roots = [{ ...ORIGINALS, [name]: mutate(ORIGINALS[name], edits) }, ASSETS];
      const controllers = { test: { name: 'Ada', rows: [1, 2], hit() {} } };
      const ui = await mount({ file: 'screen.xml', roots, controllers, width: 300, height: 200 }).catch(
        (error) => error,
      );
      if (ui instanceof Error) {
        expect(ui).toBeInstanceOf(NiftyError);
        expect(ui.message).toMatch(/^screen.xml:\d+:\d+: /);
        return;
      }
      await ui.advance(40);
      ui.pointer.move(20, 10);
      ui.pointer.down();
      const numbers = [...ui.paint(), ...ui.layout()]
        .flatMap(Object.values)
        .filter((value) => typeof value === 'number');
      expect(numbers.every(Number.isFinite)).toBe(true);
      expect(ui.diagnostics.filter(({ cause, file }) => cause || !file)).toEqual([]);
      ui.destroy();
    },
  );
  await fc.assert(property, { seed: 8, numRuns: name.endsWith('xml') ? 600 : 100 });
});
