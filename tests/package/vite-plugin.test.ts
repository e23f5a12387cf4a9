import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { nifty } from '../../dist/node/vite/index.js';
import { screenXml } from '../support/ui.ts';

function project(xml, options) {
  const root = mkdtempSync(join(tmpdir(), 'nifty-plugin-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  mkdirSync(join(root, 'ui'));
  const write = (text) => writeFileSync(join(root, 'ui/menu.xml'), text);
  write(xml);
  writeFileSync(join(root, 'ui/map.xml'), '<map/>');
  writeFileSync(join(root, 'index.html'), '<p>Game</p>');
  const customLogger = { ...createLogger('silent'), warn: vi.fn() };
  const config = {
    root,
    configFile: false,
    logLevel: 'warn',
    customLogger,
    plugins: [nifty({ roots: ['ui'], ...options })],
  };
  const types = () => existsSync(join(root, 'ui.d.ts')) && readFileSync(join(root, 'ui.d.ts'), 'utf8');
  const warnings = () => customLogger.warn.mock.calls.map(([text]) => text).filter((text) => text.includes('.xml'));
  return { config, write, types, warnings };
}

test('a build prints warnings, passes over other XML, and writes the types', async () => {
  const { config, warnings, types } = project(screenXml('<panel id="bar" heigth="1"/>'), { types: 'ui.d.ts' });
  await build(config);
  expect(warnings()).toEqual([expect.stringMatching(/menu\.xml:1:\d+: warning: .*heigth/)]);
  expect(types()).toContain('bar: Element');
});

test('an error fails the build, unless checking is off', async () => {
  await expect(build(project('<nifty>').config)).rejects.toThrow(/menu\.xml:1:\d+: error/);
  await build(project('<nifty>', { check: false }).config);
});

test('an unknown encoding fails the build with its place in a screen, and not at all in other XML', async () => {
  const encoded = (tag) => Buffer.from(`<?xml version="1.0" encoding="ANSI"?><${tag} name="café"/>`, 'latin1');
  await expect(build(project(encoded('nifty')).config)).rejects.toThrow(/menu\.xml:1:1: error/);
  await build(project(encoded('map')).config);
});

const SHEET = JSON.stringify({ frames: { dot: { frame: { x: 0, y: 0, w: 1, h: 1 } } }, meta: { image: 'page.svg' } });
const PAGE = '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"/>';

test('the check finds the files of aliases in the public folder, and no others there', async () => {
  const { config, warnings } = project(screenXml('<image filename="dot"/><image filename="page.svg"/>'), {
    aliases: { ui: 'ui.json' },
  });
  mkdirSync(join(config.root, 'public'));
  writeFileSync(join(config.root, 'public/ui.json'), SHEET);
  writeFileSync(join(config.root, 'public/page.svg'), PAGE);
  await build(config);
  expect(
    warnings()
      .join()
      .match(/warning: .*/g),
  ).toEqual([expect.stringContaining('"page.svg" was not found')]);
});

test('a build publishes sheets in any encoding, and no other JSON', async () => {
  const { config } = project('<nifty/>');
  const files = {
    'ui/plain.json': SHEET,
    'ui/wide.json': Buffer.from(`\uFEFF${SHEET}`, 'utf16le'),
    'ui/secret.json': '{ "key": 1 }',
    'index.html': `<script type="module">import 'virtual:pixi-nifty';</script>`,
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(config.root, name), content);
  const { output } = await build(config);
  expect(output.flatMap(({ names = [] }) => names.filter((name) => name.endsWith('.json'))).sort()).toEqual([
    'plain.json',
    'wide.json',
  ]);
});

test('a root that does not exist is named', async () => {
  await expect(build(project('<nifty/>', { roots: ['screns'] }).config)).rejects.toThrow(/screns" does not exist/);
});

test('the dev server keeps the types current, and keeps the last good ones', async () => {
  const { config, write, types, warnings } = project(screenXml('<panel id="first"/>'), { types: 'ui.d.ts' });
  const server = await createServer({ ...config, server: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  await server.listen();
  const patient = { timeout: 60_000 };
  await expect.poll(types, patient).toContain('first');
  await expect.poll(() => server.watcher.getWatched()[join(config.root, 'ui')], patient).toContain('menu.xml');
  write(screenXml('<panel id="second"/>'));
  await expect.poll(types, patient).toContain('second');
  write('<nifty>');
  await expect.poll(warnings, patient).toEqual([expect.stringContaining('ui.d.ts was not updated')]);
  expect(types()).toContain('second');
});
