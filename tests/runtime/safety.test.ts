import { ButtonBuilder, plainText, TextBuilder } from 'pixi-nifty';
import { mount } from 'pixi-nifty/testing';
import { describe, expect, test } from 'vitest';
import { ASSETS, screenXml, show, showControls } from '../support/ui.ts';

const load = (xml, files = {}) => mount({ xml, roots: [files, ASSETS], controllers: { test: {} } });

/** Ten of each control in the one before: a small file that expands without bound. */
const MULTIPLYING = Array.from({ length: 9 }, (_, level) => {
  const body = level < 8 ? `<control name="c${level + 1}"/>`.repeat(10) : '';
  return `<controlDefinition name="c${level}"><panel childLayout="center">${body}</panel></controlDefinition>`;
}).join('');

describe('limits', () => {
  test('file size', async () => {
    const files = { 'big.xml': `<nifty>${' '.repeat(9 * 2 ** 20)}</nifty>` };
    await expect(mount({ file: 'big.xml', roots: [files] })).rejects.toThrow(/big.xml:1:1: .*limit of 8 MB/);
  });

  test('nesting, which real depths stay within', async () => {
    const nested = (depth) => screenXml('<panel childLayout="center">'.repeat(depth) + '</panel>'.repeat(depth));
    await expect(load(nested(20_000))).rejects.toThrow(/:1:\d+: Tags are nested past the limit of 512/);
    expect((await load(nested(500))).diagnostics).toEqual([]);
  });

  test('elements after expansion, leaving what was loaded as it was', async () => {
    const ui = await show('<text text="still here"/>');
    const xml = screenXml('<control name="c0"/>', { head: MULTIPLYING });
    await expect(ui.nifty.fromXml({ xml })).rejects.toThrow(/:1:\d+: The elements pass the limit of 100000/);
    expect(ui.texts()).toEqual(['still here']);
  });

  test('entities: internal ones work, expansion is bounded, external ones are never read', async () => {
    const withDoctype = (subset, text) => `<!DOCTYPE nifty [${subset}]>${screenXml(`<text text="${text}"/>`)}`;
    expect((await load(withDoctype('<!ENTITY who "Ada">', '&who;'))).paint()[0].text).toBe('Ada');
    const laughs = Array.from(
      { length: 12 },
      (_, n) => `<!ENTITY e${n} "${n ? `&e${n - 1};`.repeat(10) : 'ha'}">`,
    ).join('');
    await expect(load(withDoctype(laughs, '&e11;'))).rejects.toThrow('Entities expand past the limit');
    await expect(load(withDoctype('<!ENTITY x SYSTEM "menu.properties">', '&x;'))).rejects.toThrow('never fetched');
  });

  test('parameters that double at every level', async () => {
    const body = `<panel childLayout="center" p="ab">${'<panel childLayout="center" p="$(p)$(p)">'.repeat(40)}${'</panel>'.repeat(41)}`;
    await expect(load(screenXml(body))).rejects.toThrow('This value expands past the limit');
  });

  test('attributes on one tag', async () => {
    const attributes = Array.from({ length: 30_000 }, (_, index) => `a${index}=""`).join(' ');
    await expect(load(screenXml(`<panel ${attributes}/>`))).rejects.toThrow(
      /:1:\d+: <panel> passes the limit of 256 attributes/,
    );
  });

  test('an id of very many parts is only not found', async () => {
    const ui = await show('<panel id="a"/>');
    expect(ui.nifty.getCurrentScreen().findElementById(`a${'#b'.repeat(100_000)}`)).toBeUndefined();
  });

  test('tiles', async () => {
    const ui = await show('<image filename="icon.png" imageMode="repeat:0,0,1,1" width="9000" height="9000"/>');
    expect(ui.paint()).toEqual([]);
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('limit of 65536 tiles')]);
  });
});

describe('cycles are named', () => {
  test.each([
    ['<useStyles filename="a.xml"/>', '', 'Includes form a cycle: a.xml → b.xml → a.xml.'],
    ['<style id="a" base="a"/>', '<panel style="a"/>', 'Base styles form a cycle: a → a.'],
    [
      '<controlDefinition name="a"><control name="b"/></controlDefinition><controlDefinition name="b"><control name="a"/></controlDefinition>',
      '<control name="a"/>',
      'Controls contain each other in a cycle: a → b → a.',
    ],
  ])('%s', async (head, body, message) => {
    const files = {
      'a.xml': '<nifty><useStyles filename="b.xml"/></nifty>',
      'b.xml': '<nifty><useStyles filename="a.xml"/></nifty>',
    };
    const ui = await show(body, { head, files });
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining(`error: ${message}`)]);
  });

  test('a control among the children of the same control is no cycle', async () => {
    const head =
      '<controlDefinition name="c" childRootId="#in"><panel id="#in" childLayout="center" padding="5"/></controlDefinition>';
    const ui = await show(
      '<control name="c"><control name="c"><panel id="p" width="1" height="1"/></control></control>',
      { head },
    );
    expect(ui.box('p')).toEqual([10, 10, 1, 1]);
  });
});

describe('markup reaches only what is offered', () => {
  test.each(['constructor', 'toString', '__proto__', 'hasOwnProperty', '__defineGetter__', 'CONSTRUCTOR'])(
    '%s',
    async (name) => {
      const controller = new (class Game {
        state = {};
      })();
      const body = `<text id="${name}" ${name}="1" text="\${CALL.${name}()} \${BIND.state.${name}.name}" height="50"><interact onClick="${name}()"/></text>`;
      const ui = await show(body, { controller });
      ui.clickAt(5, 5);
      expect(ui.texts()[0]).toMatch(new RegExp(`^\\$\\{CALL.${name}\\(\\)\\} (\\$\\{BIND.*)?$`));
      expect(ui.element(name).getId()).toBe(name);
      expect(ui.takeDiagnostics().filter((line) => !line.includes('warning'))).toEqual([]);
    },
  );

  test.each(['../package.json', 'a/../../x.png', '..\\x.png', 'file:///x.png', 'C:\\x.png'])(
    '%s stays out',
    async (file) => {
      const ui = await show(`<image filename="${file}"/>`);
      expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('would leave the asset roots')]);
    },
  );
});

describe('values stay text', () => {
  const NAME = '${CALL.quit()} \\#f00#$(x) $y';

  test('from setText, a call, a binding and a builder, also through parameters and a restyle', async () => {
    const controller = { name: NAME, getName: () => NAME, quit: () => expect.unreachable() };
    const body = `<text id="t"/><control id="b" name="button"/>
      <control name="button" label="\${CALL.getName()}"/><control name="button" label="\${BIND.name}"/>`;
    const ui = await showControls(body, { controller });
    ui.element('t').setText(NAME);
    ui.element('b').setText(NAME);
    new ButtonBuilder('c', plainText(NAME)).build(ui.element('layer'));
    new TextBuilder().text(() => NAME).build(ui.element('layer'));
    await ui.nifty.setLocale('de');
    expect(ui.texts()).toEqual(Array(6).fill(NAME));
    expect(ui.element('b').getText()).toBe(NAME);
  });

  test('setColoredText takes colour codes, and still no variables', async () => {
    const ui = await show('<text id="t"/>');
    ui.element('t').setColoredText('${PROP.a} \\#f00#red');
    expect(ui.paint()).toMatchObject([{ text: '${PROP.a} red', colors: [{ start: 10, color: '#ff0000ff' }] }]);
  });
});
