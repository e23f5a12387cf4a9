import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { imageMeta } from 'image-meta';
import { expect, test } from 'vitest';
import { project } from '../support/command.js';

const FILES = {
  'ui/screens/good.xml': `<nifty>
  <useStyles filename="styles.xml"/>
  <screen id="menu" controller="game.Menu">
    <layer childLayout="center"><panel id="box" style="box"/></layer>
  </screen>
</nifty>`,
  'ui/styles.xml': '<nifty-styles><style id="box"><attributes width="50%" height="20"/></style></nifty-styles>',
  'ui/typo.xml': '<nifty><screen id="start">\n\t<layer heigth="9"/>\n</screen></nifty>',
  'ui/broken.xml': '<nifty>\n<screen id="start">\n</nifty>',
};

test('check is silent on a correct file, given by path or by name', () => {
  const { nifty } = project(FILES);
  expect(nifty('check', '--strict', 'ui/screens/good.xml')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(nifty('check', 'good.xml', '--root', 'ui/screens', '--root', 'ui')).toMatchObject({ status: 0, stdout: '' });
});

test('check shows the place, the line and the likely meaning; warnings fail only under --strict', () => {
  const { nifty } = project(FILES);
  expect(nifty('check', 'typo.xml', '--root', 'ui')).toMatchObject({
    status: 0,
    stdout: `${join('ui', 'typo.xml')}:2:9: warning: Unknown attribute "heigth" on <layer>. Did you mean "height"?
    <layer heigth="9"/>
           ^

0 errors, 1 warning
`,
  });
  expect(nifty('check', 'ui/typo.xml', '--strict').status).toBe(1);
});

test('check goes on past a broken file, even one outside the roots, and gives JSON', () => {
  const { status, stdout } = project(FILES).nifty(
    'check',
    'ui/broken.xml',
    'ui/typo.xml',
    '--json',
    '--root',
    'ui/screens',
  );
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual([
    {
      file: join('ui', 'broken.xml'),
      line: 3,
      column: 1,
      severity: 'error',
      message: expect.stringContaining('not closed'),
    },
    expect.objectContaining({ file: join('ui', 'typo.xml'), severity: 'warning' }),
  ]);
});

test('snapshot prints the tree', () => {
  expect(
    project(FILES).nifty('snapshot', 'ui/screens/good.xml', '--screen', 'menu', '--size', '200x100'),
  ).toMatchObject({
    status: 0,
    stderr: '',
    stdout: 'screen #menu 0,0 200x100\n  layer 0,0 200x100\n    panel #box 50,40 100x20\n',
  });
});

test('--data gives a screen its values, and a file that is no JSON object is refused with its place', () => {
  const { nifty } = project({
    'a.xml':
      '<nifty><screen id="start"><layer childLayout="vertical"><repeat each="${= bag}"><panel id="${= item}" height="${= size}"/></repeat></layer></screen></nifty>',
    'good.json': '\uFEFF{ "bag": ["axe", "bow"], "size": 7 }',
    'bad.json': '{\n  "size": 7,\n}',
  });
  expect(nifty('snapshot', 'a.xml', '--size', '20x20', '--data', 'good.json')).toMatchObject({
    status: 0,
    stderr: '',
    stdout: 'screen #start 0,0 20x20\n  layer 0,0 20x20\n    panel #axe 0,0 20x7\n    panel #bow 0,7 20x7\n',
  });
  expect(nifty('render', 'a.xml', '--data', 'bad.json').stderr).toContain('bad.json:3:1: error: The data is not JSON');
});

test("--aliases gives the names that a game has in Pixi's assets", () => {
  const { nifty } = project({
    'a.xml':
      '<nifty><screen id="start"><layer childLayout="vertical"><image filename="hero"/></layer></screen></nifty>',
    'art/one.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="5"/>',
    'good.json': '{ "hero": "art/one.svg" }',
    'bad.json': '{ "hero": { "src": "art/one.svg" } }',
  });
  expect(nifty('check', 'a.xml', '--aliases', 'good.json')).toMatchObject({ status: 0, stdout: '' });
  expect(nifty('snapshot', 'a.xml', '--aliases', 'good.json').stdout).toContain('0,0 7x5');
  expect(nifty('check', 'a.xml', '--aliases', 'bad.json').stderr).toContain('bad.json: "hero" must name one file');
});

test('render writes a PNG', () => {
  const { nifty, folder } = project(FILES);
  expect(nifty('render', 'ui/screens/good.xml', '--size', '64x48', '--at', '100', '-o', 'out/a.png').status).toBe(0);
  expect(imageMeta(readFileSync(join(folder, 'out/a.png')))).toMatchObject({ type: 'png', width: 64, height: 48 });
});

test.each([
  ['--help', 0, 'snapshot FILE'],
  ['render --help', 0, '--at MS'],
  ['chekc', 2, 'Did you mean "check"?'],
  ['check', 2, 'check needs a file'],
  ['check gone.xml', 2, 'There is no file "gone.xml"'],
  ['check ui/typo.xml --stritc', 2, 'Did you mean "--strict"?'],
  ['check ui/typo.xml --root gone', 2, 'The root "gone" is not a folder'],
  ['render ui/typo.xml --size big', 2, 'is not a size such as 1280x720'],
  ['preview nifty-default-styles.xml', 2, 'is built in, and has no screen to show'],
  ['snapshot ui/typo.xml --screen hud', 1, 'The screens are: start'],
  ['types ui/broken.xml', 1, 'broken.xml:3:1: error'],
])('nifty %s', (line, code, message) => {
  const { status, stdout, stderr } = project(FILES).nifty(...line.split(' '));
  expect(code === 0 ? stdout : stderr).toContain(message);
  expect(status).toBe(code);
});
