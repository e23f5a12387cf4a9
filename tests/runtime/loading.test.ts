import { ButtonBuilder, LayerBuilder, NiftyError, ScreenBuilder } from 'pixi-nifty';
import { mount } from 'pixi-nifty/testing';
import { describe, expect, test } from 'vitest';
import { open, screenXml, show } from '../support/ui.ts';

const refusal = (xml) =>
  mount({ xml, file: 'menu.xml', roots: [] }).then(
    () => 'loaded',
    (error) => error.message,
  );
const style = (id, attributes) => `<style id="${id}"><attributes ${attributes}/></style>`;

describe('bad XML is refused with its place and cause', () => {
  test.each([
    [
      '<nifty>\n  <screen id="a">\n</nifty>',
      'menu.xml:3:1: Found </nifty>, but <screen> from line 2, column 3 is not closed.',
    ],
    ['<nifty>\n<screen id="a">', 'menu.xml:2:1: <screen> is never closed.'],
    ['<nifty><screen id="a" id="b"/></nifty>', 'menu.xml:1:23: The attribute "id" is repeated in <screen>.'],
    ['<nifty><screen id="a & b"/></nifty>', 'menu.xml:1:16: A bare "&" must be written &amp;.'],
    ['<nifty><screen id=a/></nifty>', 'menu.xml:1:19: The value of "id" must be in straight quotes.'],
    ['<nifty><screen id="a/>\n<screen id="b"/></nifty>', 'menu.xml:1:16: The value of "id" lacks its closing quote.'],
    ['<nifty><screen id="a"\n<layer/></nifty>', 'menu.xml:1:8: <screen> lacks its ">".'],
    ['<nifty><!-- note </nifty>', 'menu.xml:1:8: This comment is never closed with -->.'],
    ['', 'menu.xml:1:1: The file holds no XML tags.'],
    [
      '<nifti/>',
      'menu.xml:1:1: The root tag is <nifti>, not <nifty>, <nifty-styles> or <nifty-controls>. Did you mean "nifty"?',
    ],
    ['<nifty/>', 'menu.xml:1:1: Unknown screen "start". The screens are: none.'],
  ])('%j', async (xml, message) => expect(await refusal(xml)).toBe(message));
});

describe('a mistake is a warning with its place, and the rest works', () => {
  test.each([
    ['<panel heigth="4px"/>', '2:8: warning: Unknown attribute "heigth" on <panel>. Did you mean "height"?'],
    ['<panle/>', '2:1: warning: Unknown tag <panle> in <layer>. Did you mean "panel"?'],
    [
      '<panel align="centre"/>',
      '2:8: warning: align="centre" is not valid: expected one of left, center, right. Did you mean "center"?',
    ],
    [
      '<panel width="12,5%"/>',
      '2:8: warning: width="12,5%" is not valid: expected a size such as 12px, 12.5%, 50%w, *, sum or max.',
    ],
    ['<image filename="gone.png"/>', '2:8: warning: The image "gone.png" was not found in the asset roots.'],
    ['<image filename="small.fnt"/>', '2:8: warning: The image "small.fnt" cannot be used: it is not a PNG'],
    ['<text font="gone.fnt"/>', '2:7: warning: The font "gone.fnt" was not found in the asset roots.'],
    ['<panel style="nope"/>', '2:8: warning: Unknown style "nope".'],
    ['<control name="button"/>', '2:10: warning: Unknown control "button". The standard ones need <useControls'],
    ['<panel><panel/></panel>', '2:1: warning: <panel> has children but no childLayout, so it is vertical.'],
    ['<panel text="x"/>', '2:8: warning: "text" does nothing on <panel>'],
    ['<text>Hi</text>', '2:7: warning: Text between tags is ignored.'],
    ['<text text="${CALL.hti()}"/>', '2:7: warning: Unknown controller method "hti". Did you mean "hit"?'],
    [
      '<panel><effect><onShow name="faed"/></effect></panel>',
      '2:24: warning: Unknown effect "faed". Did you mean "fade"?',
    ],
    [
      '<panel><effect><onShow name="fade" lenght="1"/></effect></panel>',
      '2:36: warning: The effect "fade" has no parameter "lenght". Did you mean "length"?',
    ],
    ['<panel><effect><onShow name="playSound" sound="x"/></effect></panel>', '2:41: warning: Unknown sound "x".'],
  ])('%s', async (body, message) => {
    const ui = await show(`\n${body}<text text="alive"/>`);
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining(`inline.xml:${message}`)]);
    expect(ui.texts()).toContain('alive');
  });

  test('a bad value is placed where it was written: in the style, or on the control that passed it', async () => {
    const head = `\n${style('s', 'height="tall"')}<controlDefinition name="c"><panel width="$w"/></controlDefinition>`;
    const ui = await show('<panel style="s"/>\n<control name="c" w="wide"/>', { head });
    expect(ui.takeDiagnostics().map((line) => line.split(' is not')[0])).toEqual([
      'inline.xml:2:27: warning: height="tall"',
      'inline.xml:3:19: warning: width="wide"',
    ]);
  });

  test('children that a control has no place for', async () => {
    const head = '<controlDefinition name="c"><panel/></controlDefinition>';
    const ui = await show('<control name="c">\n<text/></control>', { head });
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringMatching(/^inline.xml:2:1: warning: The children of <control name="c"> are left out/),
    ]);
  });

  test('a missing font falls back to the default face', async () => {
    const ui = await show('<text text="Score" font="gone.fnt"/>');
    expect(ui.takeDiagnostics()).toHaveLength(1);
    expect(ui.paint()).toMatchObject([{ text: 'Score', font: 'Inter.woff2#size=14' }]);
  });
});

describe('files', () => {
  test('roots are tried in order, then the built-in files; includes load before the file itself', async () => {
    const first = { 'a.xml': `<nifty-styles><useStyles filename="b.xml"/>${style('a', 'width="1"')}</nifty-styles>` };
    const second = {
      'a.xml': '<broken',
      'b.xml': `<nifty-styles>${style('a', 'width="2"')}${style('b', 'width="3"')}</nifty-styles>`,
    };
    const head = '<useStyles filename="/a.xml"/><useStyles filename="fonts.xml"/>';
    const ui = await show('<panel id="a" style="a"/><panel id="b" style="b"/><text style="base-font"/>', {
      head,
      roots: [first, second],
    });
    expect([ui.box('a')[2], ui.box('b')[2]]).toEqual([1, 3]);
  });

  test('addXml keeps the screens that are there, and fromXml replaces them', async () => {
    const files = {
      'more.xml': '<nifty><screen id="more"/></nifty>',
      'other.xml': '<nifty><screen id="other"/></nifty>',
    };
    const ui = await show('', { files });
    await ui.nifty.addXml('more.xml');
    expect(ui.nifty.getAllScreensName()).toEqual(['start', 'more']);
    await ui.nifty.fromXml('other.xml', 'other');
    expect(ui.nifty.getAllScreensName()).toEqual(['other']);
    expect(ui.nifty.getCurrentScreen().getScreenId()).toBe('other');
  });

  test('progress counts files up to the total', async () => {
    const seen = [];
    const setUp = (nifty) => nifty.onLoadProgress((progress) => seen.push(progress));
    await show('<image filename="icon.png"/><image filename="wide.png"/><text font="small.fnt"/>', { setUp });
    expect(seen.at(-1)).toEqual({ loaded: 3, total: 3 });
    expect(seen.every(({ loaded, total }) => loaded <= total)).toBe(true);
  });

  test('progress keeps one count from the first file of a load to its last asset', async () => {
    const seen = [];
    const ui = await show('', { files: { 'more.xml': screenXml('<image filename="icon.png"/>') } });
    ui.nifty.onLoadProgress(({ loaded }) => seen.push(loaded));
    await ui.nifty.addXml('more.xml');
    expect(seen).toEqual([0, 1, 1, 2]);
  });

  test('a load that fails changes nothing', async () => {
    const files = {
      'broken.xml': '<nifty-styles><style id="x"></nifty-styles>',
      'next.xml': `<nifty>${style('s', 'width="9"')}<useStyles filename="broken.xml"/><screen id="start"/></nifty>`,
    };
    const ui = await show('<panel id="p" style="s"/>', { head: style('s', 'width="5"'), files });
    await expect(ui.nifty.fromXml('next.xml')).rejects.toThrow(NiftyError);
    await expect(ui.nifty.fromXml('absent.xml')).rejects.toThrow('absent.xml:1:1: The file "absent.xml" was not found');
    ui.element('p').setStyle('s');
    expect(ui.box('p')[2]).toBe(5);
  });

  test('loads apply in the order asked for, whichever file arrives first', async () => {
    const files = {
      'slow.xml': `<nifty><useStyles filename="nifty-default-styles.xml"/>${style('s', 'width="1"')}</nifty>`,
      'quick.xml': `<nifty>${style('s', 'width="2"')}</nifty>`,
    };
    const ui = await show('<panel id="p" style="s"/>', { head: style('s', ''), files });
    await Promise.all([ui.nifty.addXml('slow.xml'), ui.nifty.addXml('quick.xml')]);
    expect(ui.box('p')[2]).toBe(2);
  });

  test('leaving a screen while its image loads leaves nothing stuck', async () => {
    const ui = await open({ xml: screenXml('<image id="i"/>', { head: '<screen id="other"/>' }) });
    const image = ui.element('i');
    image.setImage('wide.png');
    image.setImage('icon.png');
    ui.nifty.gotoScreen('other');
    await ui.advance(0);
    ui.nifty.gotoScreen('start');
    expect(ui.paint()).toMatchObject([{ file: 'icon.png', width: 24 }]);
  });

  test('builders have the standard controls with no file loaded', async () => {
    const builder = new ScreenBuilder('s').layer(
      new LayerBuilder().childLayoutCenter().control(new ButtonBuilder('go', 'Go')),
    );
    const ui = await open({ builder });
    expect(ui.box('go')).toEqual([150, 138, 100, 23]);
    expect(ui.texts()).toEqual(['Go']);
  });
});

describe('variables', () => {
  test('bundles fall back key by key, and follow the locale', async () => {
    const files = {
      't.properties': 'a=base\nb=base\nc=base',
      't_de.properties': 'a=de\nb=de',
      't_de_AT.properties': 'a=at',
    };
    const ui = await show('<text text="${t.a} ${t.b} ${t.c}"/>', {
      head: '<resourceBundle id="t" filename="t"/>',
      files,
    });
    await ui.nifty.setLocale('de-AT');
    expect(ui.texts()).toEqual(['at de base']);
    await ui.nifty.setLocale('fr');
    expect(ui.texts()).toEqual(['base base base']);
  });

  test('the environment is only what the host passed', async () => {
    const ui = await show('<text text="${ENV.MODE} ${ENV.PATH}"/>', { environment: { MODE: 'easy' } });
    expect(ui.texts()).toEqual(['easy ${ENV.PATH}']);
    expect(ui.takeDiagnostics()).toHaveLength(1);
  });

  test('a call runs once, however often its element changes', async () => {
    let calls = 0;
    const ui = await show('<text id="t" text="${CALL.count()}"/>', { controller: { count: () => ++calls } });
    ui.element('t').setWidth(80);
    ui.element('t').hide();
    ui.element('t').show();
    expect(ui.texts()).toEqual(['1']);
  });

  test('a dollar before a digit, and an escaped variable, are text', async () => {
    const ui = await show('<text text="$100"/><text text="\\${PROP.a}"/>', { properties: { a: 'x' } });
    expect(ui.texts()).toEqual(['$100', '${PROP.a}']);
  });

  test('a controller registered late, or by its class, is found', async () => {
    class Menu {
      title() {
        return 'Hi';
      }
    }
    const ui = await show('');
    await ui.nifty.addXml({
      xml: '<nifty><screen id="m" controller="game.Menu"><layer childLayout="center"><text text="${CALL.title()}"/></layer></screen></nifty>',
    });
    ui.nifty.registerScreenController(new Menu());
    ui.nifty.gotoScreen('m');
    expect(ui.texts()).toEqual(['Hi']);
  });
});

test('an unknown control keeps its children', async () => {
  const ui = await show('<control name="window"><text text="inside"/></control>');
  expect([ui.texts(), ui.takeDiagnostics()]).toEqual([['inside'], [expect.stringContaining('Unknown control')]]);
});

test('elements that share a bad value are each reported, at their own place', async () => {
  const ui = await show('\n<panel width="wide"/>\n<panel width="wide"/>');
  expect(ui.takeDiagnostics().map((line) => /:\d+:\d+/.exec(line)[0])).toEqual([':2:8', ':3:8']);
});
