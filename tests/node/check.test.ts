import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkFiles } from '../../src/node/check/check-files.js';
import { standardControls } from '../../src/node/workspace/standard-controls.js';
import { folderWith } from '../support/folder.js';
import { ASSETS, STANDARD, screenXml } from '../support/ui.js';

async function check(files, names = Object.keys(files).filter((name) => name.endsWith('.xml'))) {
  const found = await checkFiles(names, { roots: [folderWith(files), ASSETS] });
  return found.map(({ file, message }) => `${basename(file)}: ${message}`);
}

const inScreen = (body, head = '', screen = '') => ({ 'a.xml': screenXml(body, { head: STANDARD + head, screen }) });
const withEffect = (effect, head?) => inScreen(`<panel id="box"><effect>${effect}</effect></panel>`, head);
const inRow = (body) => inScreen(`<repeat each="\${BIND.rows}" as="row">${body}</repeat>`);
const unused = (head) => inScreen('', head);
const define = (body, attributes = '') => `<controlDefinition name="mine" ${attributes}>${body}</controlDefinition>`;
const MENU = '<resourceBundle id="menu" filename="words"/>';

describe('finds', () => {
  test.each([
    ['Unknown tag <pannel>', inScreen('<pannel/>')],
    ['Unknown attribute "heigth" on <panel>. Did you mean "height"?', inScreen('<panel heigth="${BIND.h}"/>')],
    ['align="centre" is not valid', inScreen('<panel align="centre"/>')],
    ['checked="yes" is not valid', inScreen('<control name="checkbox" checked="yes"/>')],
    ['Unknown style "nifty-pane"', inScreen('<panel style="nifty-pane"><panel/></panel>')],
    ['Unknown control "buton"', inScreen('<control name="buton"/>')],
    ['Unknown effect "fdae". Did you mean "fade"?', withEffect('<onShow name="fdae"/>')],
    ['Declare one that game code registers', withEffect('<onShow name="sparkle"/>')],
    ['Unknown sound "ping"', withEffect('<onShow name="playSound" sound="ping"/>')],
    ['Unknown style "tip"', withEffect('<onHover name="hint" hintStyle="tip"/>')],
    ['Unknown control "tip"', withEffect('<onHover name="hint" hintControl="tip"/>')],
    ['The image "gone.png" was not found', inScreen('<image filename="gone.png"/>')],
    ['The file "gone.xml" was not found', unused('<useStyles filename="gone.xml"/>')],
    [
      'Unknown key in the bundle "menu": "nope"',
      { ...inScreen('<text text="${menu.nope} ${BIND.x}"/>', MENU), 'words.properties': 'play=Play' },
    ],
    ['Duplicate id "a"', inScreen('<panel id="a"/><control name="button" id="a"/>')],
    ['Duplicate id "#a"', unused(define('<panel childLayout="center"><panel id="#a"/><panel id="#a"/></panel>'))],
    ['Duplicate style "s"', unused('<style id="s"/><style id="s"/>')],
    ['The height of <panel> comes out at -80 px on a 1280x720', inScreen('<panel height="800"/><panel height="*"/>')],
    [
      'ignores the padding. Write width="*"',
      inScreen(
        '<panel childLayout="vertical" width="300" padding="20"><text text="Long ago" wrap="true" width="100%"/></panel>',
      ),
    ],
    ['"go(" is not a call', inScreen('<panel><interact onClick="go("/></panel>')],
    ['"a b" is not a call', withEffect('<onShow name="nop" onEndEffect="a b"/>')],
    ['"name(" is not a call', inScreen('<text text="${CALL.name(}"/>')],
    ['"a + b" is not a path', inScreen('<text text="${BIND.a + b}"/>')],
    [
      'targetElement="bxo" names no element. Did you mean "box"?',
      withEffect('<onShow name="hide" targetElement="bxo"/>'),
    ],
    ['focusUp="gone" names no element', inScreen('<panel focusUp="gone"/>')],
    ['defaultFocusElement="gone" names no element', inScreen('', '', 'defaultFocusElement="gone"')],
    ['Unknown control "lable"', unused(define('<panel childLayout="center"><control name="lable"/></panel>'))],
    ['Unknown attribute "widht" on <controlDefinition>', unused(define('<panel/>', 'widht="9"'))],
    ['Unknown effect "mvoe"', unused('<style id="s"><effect><onShow name="mvoe"/></effect></style>')],
    ['The font "gone.fnt" was not found', unused('<style id="s"><attributes font="gone.fnt"/></style>')],
    ['"x y" is not a call', unused('<popup id="p"><interact onClick="x y"/></popup>')],
    ['Unknown attribute "txet" on <text>', inRow('<text txet="${BIND.row.name}"/>')],
    [
      'Unknown attribute "colr"',
      inScreen('<control name="mine"><text colr="#fff"/></control>', define('<panel/>', 'controller="My"')),
    ],
    ['Did you mean "height"?', inScreen('<control name="mine" heigth="9"/>', define('<panel/>', 'controller="My"'))],
    [
      'Unknown attribute "widht" in the style',
      { 'a.xml': '<nifty-styles><style id="s"><attributes widht="9"/></style></nifty-styles>' },
    ],
    ['<screen> is never closed', { 'a.xml': '<nifty><screen id="a">' }],
    ['bad.fnt: "x" of this char is missing', { ...inScreen('<text font="bad.fnt"/>'), 'bad.fnt': 'char id=1' }],
  ])('%s', async (message, files) => {
    expect(await check(files)).toEqual([expect.stringContaining(message)]);
  });
});

describe('reports nothing for', () => {
  const dynamic = (value) =>
    inScreen(`<panel id="p${value}" style="s${value}" width="${value}%" visible="${value}" backgroundColor="#${value}"
        backgroundImage="icons/${value}.png" imageMode="sprite:8,8,${value}" focusUp="${value}">
      <interact onClick="go(${value})"/>
      <effect><onShow name="move" length="${value}" targetElement="p1"/><onHide name="${value}"/></effect>
      <control name="checkbox" checked="${value}"/><text font="${value}" text="${value}"/></panel>`);

  test.each([
    ...['CALL.get(1)', 'PROP.a', 'ENV.a', 'BIND.a.b', '= get(a) + 1'].map((name) => [name, dynamic(`\${${name}}`)]),
    ['a size that the game gives', inScreen('<panel height="800"/><panel height="${BIND.h}"/>')],
    [
      'the parameters of a custom control',
      inScreen(
        '<control name="mine" title="A" speed="3" weight="2" z="1" text="B"/><control name="button" controller="My" sfx="a"/>',
        define('<text text="$title"/>', 'controller="game.Mine"'),
      ),
    ],
    [
      'input mappings',
      inScreen('<panel controller="game.Pad" inputMapping="game.Keys"/>', '', 'inputMapping="game.Keys"'),
    ],
    [
      'a declared effect',
      withEffect('<onShow name="glow" rays="3"/>', '<registerEffect name="glow" class="game.Glow"/>'),
    ],
    ['controls without ids', inScreen('<control name="button"/><control name="button"/>')],
    ['a parameter that only rows take', inScreen('<control name="listBox" ink="#f00"><text color="$ink"/></control>')],
    [
      'each standard control',
      inScreen(
        standardControls()
          .map(({ name }) => `<panel childLayout="center" height="400"><control name="${name}"/></panel>`)
          .join('\n'),
      ),
    ],
    ['rows', inRow('<panel id="row" focusDown="row" width="${BIND.row.size}"/>')],
    [
      'targets between a screen and a popup',
      withEffect(
        '<onShow name="hide" targetElement="ok"/>',
        '<popup id="p" childLayout="center"><panel id="ok" focusUp="box"/></popup>',
      ),
    ],
    [
      'a file of styles',
      {
        'a.xml': `<nifty-styles><style id="s" base="base-font"><attributes speed="2" color="\${THEME.ink}" filter="digits"/>
          <effect><onClick name="playSound" sound="click"/><onHover name="$hover"/></effect></style></nifty-styles>`,
      },
    ],
    [
      'a file of controls',
      {
        'a.xml': `<nifty-controls>${define(`<panel style="#panel"><panel childLayout="$layout" width="$(share)%">
          <control name="button" label="\${words.ok}"/><image filename="$icon"/></panel></panel>`)}</nifty-controls>`,
      },
    ],
    [
      'files that rely on each other, and reuse ids',
      {
        'a.xml': screenXml('<control name="mine" style="s" title="${menu.title}"/>'),
        'b.xml': screenXml('', { head: `${MENU}<style id="s"/>${define('<text text="$title"/>')}` }),
        'words.properties': 'title=Hi',
      },
    ],
  ])('%s', async (_, files) => {
    expect(await check(files)).toEqual([]);
  });

  test('standard controls that the game loads itself, when their files are named', async () => {
    const names = ['nifty-default-styles.xml', 'nifty-default-controls.xml', 'a.xml'];
    expect(await check({ 'a.xml': screenXml('<control name="button"/>') }, names)).toEqual([]);
  });

  test('any parameter of a standard control that is bound', async () => {
    const controls = standardControls().flatMap(({ name, parameters }) =>
      Object.keys(parameters).map((parameter) => `<control name="${name}" ${parameter}="\${BIND.a}"/>`),
    );
    const body = controls.map((control) => `<panel childLayout="center" height="400">${control}</panel>`);
    expect(await check(inScreen(body.join('\n')))).toEqual([]);
  });

  test('the built-in themes and controls', async () => {
    const styles = join(ASSETS, '../../styles');
    const names = readdirSync(styles).filter((name) => /^nifty-.*-(styles|controls)\.xml$/.test(name));
    expect(names).toContain('nifty-neon-styles.xml');
    expect(await checkFiles(names, { roots: [styles] })).toEqual([]);
  });
});
