import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build, createLogger, createServer, preview } from 'vite';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { launchBrowser } from '../../../scripts/browser.ts';
import { createProject } from '../../support/project.ts';
import { ASSETS, STANDARD } from '../../support/ui.ts';

const PATIENT = { timeout: 60_000 };

const MENU = `<nifty>
  ${STANDARD}
  <useStyles filename="looks/title.xml"/>
  <resourceBundle id="words" filename="words"/>
  <registerSound id="click" filename="click.wav"/>
  <screen id="start">
    <layer childLayout="vertical">
      <control id="name" name="textfield"/>
      <text id="title" style="title" text="First"/>
      <text id="greeting" text="\${words.hello}"/>
      <image id="logo" filename="icon.png"/>
      <image id="frame" filename="sheet.json#dot"/>
    </layer>
  </screen>
</nifty>`;

const sheetWith = (w) =>
  JSON.stringify({ frames: { dot: { frame: { x: 0, y: 0, w, h: 4 } } }, meta: { image: 'wide.png' } });

const GAME = `
import 'pixi.js/unsafe-eval';
import { Application } from 'pixi.js';
import { NiftyDisplay } from 'pixi-nifty/pixi';

const app = new Application();
app.init({ width: 300, height: 200 }).then(async () => {
  const nifty = app.stage.addChild(new NiftyDisplay(app)).getNifty();
  window.hits = [];
  nifty.registerScreenController('game', { names: ['Ada', 'Bo'], hit: (name) => hits.push(name) });
  await nifty.fromXml(location.search.slice(1) || 'menu.xml');
  window.nifty = nifty;
  document.body.append(app.canvas);
});`;

let browser;
let project;

beforeAll(async () => {
  [browser, project] = await Promise.all([launchBrowser(), createProject()]);
  for (const name of ['small.fnt', 'small.png', 'icon.png', 'wide.png', 'click.wav'])
    cpSync(join(ASSETS, name), join(project.root, 'ui', name));
  project.write('ui/notes.txt', 'Private');
  project.write('ui/words.properties', 'hello=Hello');
  project.write('ui/words_de.properties', 'hello=Hallo');
  project.write('ui/looks/title.xml', '<nifty><style id="title"><attributes font="small.fnt"/></style></nifty>');
  project.write('game.js', GAME);
  project.write(
    'play/index.html',
    `<!doctype html><meta http-equiv="Content-Security-Policy" content="script-src 'self'; worker-src blob:">
     <link rel="icon" href="data:,"><body><script type="module" src="../game.js"></script>`,
  );
  project.write(
    'vite.config.js',
    `import { nifty } from 'pixi-nifty/vite';
     export default { base: './', plugins: [nifty({ roots: ['ui'] })],
       build: { rolldownOptions: { input: import.meta.dirname + '/play/index.html' } } };`,
  );
});

beforeEach(() => {
  project.write('ui/menu.xml', MENU);
  project.write('ui/sheet.json', sheetWith(5));
});

afterAll(async () => {
  await browser?.close();
  project?.remove();
});

async function openPage(url) {
  const page = await browser.newPage({ viewport: { width: 700, height: 500 } });
  onTestFinished(() => page.close());
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', ({ message }) => problems.push(message));
  await page.goto(url, PATIENT);
  return Object.assign(page, {
    problems,
    started: () => page.locator('canvas').waitFor(PATIENT),
    call: (id, method) =>
      page.evaluate(([id, method]) => window.nifty.getCurrentScreen().getElementById(id)[method](), [id, method]),
  });
}

async function startDevServer() {
  const printed = [];
  const print = (text) => printed.push(text);
  const customLogger = { ...createLogger('silent'), warn: print, error: print };
  const server = await createServer({ root: project.root, customLogger, server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  return { url: server.resolvedUrls.local[0], printed };
}

test('edits reach the running game with the typed text still there, and a broken one leaves it running', async () => {
  const { url, printed } = await startDevServer();
  const page = await openPage(`${url}play/`);
  await page.started();
  expect(readdirSync(join(project.root, 'node_modules/.vite/deps'))).toContain('pixi-nifty_pixi.js');
  await page.mouse.click(100, 20);
  await page.keyboard.type('Ada');

  project.write('ui/menu.xml', MENU.replace('First', 'Second'));
  await expect.poll(() => page.call('title', 'getText'), PATIENT).toBe('Second');
  await page.keyboard.type('m');
  expect(await page.call('name', 'getText')).toBe('Adam');
  expect(page.problems).toEqual([]);

  const overlay = page.locator('vite-error-overlay');
  project.write('ui/menu.xml', MENU.replace('"First"/>', '"Third>'));
  await expect
    .poll(() => overlay.locator('.frame').allTextContents(), PATIENT)
    .toEqual([expect.stringContaining('Third')]);
  expect(await page.call('title', 'getText')).toBe('Second');

  const warnings = page.getByRole('button', { name: '1 UI problem' });
  project.write('ui/menu.xml', MENU.replace('"First"', '"Third" heigth="9"'));
  await overlay.waitFor({ state: 'detached', ...PATIENT });
  await warnings.click();
  expect(await page.getByRole('listitem').textContent()).toMatch(/menu\.xml:9:\d+.*"height"/);
  expect(printed.at(-1)).toMatch(/menu\.xml:9:\d+: warning: .*heigth/);

  project.write('ui/looks/new.xml', '<nifty><style id="title"><attributes height="44"/></style></nifty>');
  project.write('ui/menu.xml', MENU.replace('title.xml', 'new.xml'));
  await expect.poll(() => page.call('title', 'getHeight'), PATIENT).toBe(44);
  await warnings.waitFor({ state: 'detached', ...PATIENT });
  expect(await page.call('name', 'getText')).toBe('Adam');

  project.write('ui/sheet.json', sheetWith(9));
  await expect.poll(() => page.call('frame', 'getWidth'), PATIENT).toBe(9);
  rmSync(join(project.root, 'ui/sheet.json'));
  await expect.poll(() => printed.at(-1), PATIENT).toContain('The sheet "sheet.json" was not found');
});

test('a file that is broken when the game starts shows in the overlay, and the game starts once it is mended', async () => {
  project.write('ui/menu.xml', '<nifty>');
  const { url } = await startDevServer();
  const page = await openPage(`${url}play/`);
  await page.locator('vite-error-overlay').waitFor({ state: 'attached', ...PATIENT });
  project.write('ui/menu.xml', MENU);
  await page.started();
  expect(await page.call('title', 'getText')).toBe('First');
  for (const name of ['notes.txt', '..%2Fpackage.json']) expect((await fetch(`${url}@nifty/${name}`)).status).toBe(404);
});

test('a display that another package makes finds its screens under the dev server', async () => {
  project.write('node_modules/game-kit/package.json', '{ "name": "game-kit", "type": "module", "main": "index.js" }');
  project.write('node_modules/game-kit/index.js', GAME);
  project.write('kit/main.js', "import 'game-kit';");
  project.write('kit/index.html', '<link rel="icon" href="data:,"><body><script type="module" src="main.js"></script>');
  const { url } = await startDevServer();
  const page = await openPage(`${url}kit/`);
  await page.started();
  expect(await page.call('title', 'getText')).toBe('First');
});

test('the production build holds the includes and assets, under any folder, and nothing for development', async () => {
  const config = { root: project.root, logLevel: 'error' };
  const { output } = await build({ ...config, build: { outDir: 'site/deep' } });
  const server = await preview({ ...config, build: { outDir: 'site' }, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const page = await openPage(`${server.resolvedUrls.local[0]}deep/play/`);
  const warnings = [];
  page.on('console', (message) => /warning:/.test(message.text()) && warnings.push(message.text()));
  await page.started();
  await page.evaluate(async () => {
    window.nifty.getCurrentScreen().getElementById('logo').setImage('wide.png');
    await window.nifty.setLocale('de-AT');
  });
  expect(await page.call('greeting', 'getText')).toBe('Hallo');
  expect(await page.call('logo', 'getWidth')).toBe(readFileSync(join(ASSETS, 'wide.png')).readUInt32BE(16));
  expect(await page.call('frame', 'getWidth')).toBe(5);
  expect([...page.problems, ...warnings]).toEqual([]);
  expect(output.filter(({ fileName }) => fileName.includes('notes'))).toEqual([]);
  const modules = output.flatMap(({ moduleIds = [] }) => moduleIds);
  expect(modules.filter((id) => /pixi-nifty\/dist\/(web\/(hot-reload|inspector)|node)\//.test(id))).toEqual([]);
});

test('a production game fetches the effects, hover areas, repeats and gamepad code that it turns out to need', async () => {
  project.write(
    'ui/menu.xml',
    `<nifty>${STANDARD}<screen id="start" controller="game"><layer childLayout="absolute">
       <panel id="rows" x="0" y="100" childLayout="vertical"><repeat each="\${BIND.names}"><text text="\${BIND.item}"/></repeat></panel>
       <panel x="100" y="0" width="10" height="10"><effect><onActive name="nop" onStartEffect="hit(active)"/></effect></panel>
       <control name="button" x="0" y="150"><interact onClick="hit(pressed)"/></control>
     </layer></screen></nifty>`,
  );
  project.write(
    'ui/hover.xml',
    `<nifty><screen id="start" controller="game"><layer childLayout="absolute"><panel x="100" y="100" width="10" height="10">
       <effect><onHover name="fade" onStartEffect="hit(near)"><hover hoverWidth="100px" hoverHeight="100px"/></onHover></effect>
     </panel></layer></screen></nifty>`,
  );
  onTestFinished(() => rmSync(join(project.root, 'ui/hover.xml')));
  const config = { root: project.root, logLevel: 'error' };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const play = async (file) => {
    const page = await openPage(`${server.resolvedUrls.local[0]}play/?${file}`);
    await page.started();
    return Object.assign(page, { hits: () => page.evaluate(() => window.hits) });
  };

  const menu = await play('menu.xml');
  await expect.poll(menu.hits, PATIENT).toEqual(['active']);
  expect(await menu.evaluate(() => nifty.getCurrentScreen().getElementById('rows').getChildren().length)).toBe(2);
  // A tap that is over before the code for gamepads can have arrived.
  await menu.evaluate(() => {
    const values = [1];
    navigator.getGamepads = () => [{ axes: [], buttons: [{ value: values.pop() ?? 0 }] }];
  });
  await expect.poll(menu.hits, PATIENT).toEqual(['active', 'pressed']);

  const hover = await play('hover.xml');
  await hover.mouse.move(140, 140);
  await expect.poll(hover.hits, PATIENT).toEqual(['near']);
  expect([...menu.problems, ...hover.problems]).toEqual([]);
});

test('nifty preview shows a screen of one file with its data and its logic, and follows its edits', async () => {
  const twoScreens = (text) =>
    `<nifty><screen id="start"/><screen id="other" controller="Game"><layer childLayout="flex">
       <text text="${text}"><when test="\${= gold gt 5}" color="#ff0"/><when test="\${= SELF.hovered}" color="#f00"/></text>
     </layer></screen></nifty>`;
  project.write('ui/menu.xml', twoScreens('Before'));
  project.write('data.json', '{ "gold": 1200 }');
  const args = [
    join(project.installed, 'dist/node/cli/bin.js'),
    'preview',
    'ui/menu.xml',
    '--screen',
    'other',
    '--data',
    'data.json',
  ];
  const command = spawn(process.execPath, args, { cwd: project.root, stdio: ['ignore', 'pipe', 'inherit'] });
  const exit = once(command, 'exit');
  onTestFinished(() => command.kill('SIGINT') && exit);
  let printed = '';
  command.stdout.on('data', (text) => {
    printed += text;
  });
  const url = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)?.[0], PATIENT);
  const page = await openPage(url);
  await page.getByRole('button', { name: 'Inspect' }).click(PATIENT);
  await page.getByRole('treeitem', { name: 'Before' }).waitFor(PATIENT);
  project.write('ui/menu.xml', twoScreens('${= number(gold)} coins'));
  await page.getByRole('treeitem', { name: '1,200 coins' }).click(PATIENT);
  await expect
    .poll(() => page.locator('.logic').allTextContents(), PATIENT)
    .toEqual([
      'gold gt 5true',
      'SELF.hoveredfalse',
      'number(gold)"1,200"',
      'SELF.hovereddoes not hold',
      'gold gt 5holds',
    ]);
  expect(await page.getByRole('combobox').inputValue()).toBe('other');
  expect(await page.locator('nifty-warnings').count()).toBe(0);
  expect(page.problems).toEqual([]);
  project.write('ui/menu.xml', twoScreens('${= gold +}'));
  await page
    .locator('vite-error-overlay, nifty-warnings')
    .getByText('menu.xml:2:30')
    .first()
    .waitFor({ ...PATIENT, state: 'attached' });
});
