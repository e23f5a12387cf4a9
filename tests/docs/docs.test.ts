import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { formatDiagnostic } from 'pixi-nifty';
import { mount } from 'pixi-nifty/testing';
import { expect, test } from 'vitest';
import { examplesIn } from '../support/doc-examples.ts';
import { ASSETS, STANDARD } from '../support/ui.ts';

const PAGES = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? [`docs/${name}`] : []))];
const examples = PAGES.flatMap(examplesIn);

/** An example cannot bring the game's own code with it. */
const NEEDS_THE_GAME = /No controller is registered|No controller has a method|Unknown function "\w+"\.$/;
const DEFINITION =
  /^\s*(<!--[\s\S]*?-->\s*)*<(style|controlDefinition|popup|screen|use\w+|register\w+|themeValue|resourceBundle)\b/;

const frame = { frame: { x: 0, y: 0, w: 1, h: 1 } };
const SHEET = {
  'art/ui.json': JSON.stringify({
    frames: { plaque: frame, 'sword.png': frame },
    animations: { spin: ['plaque'] },
    meta: { image: '../icon.png' },
  }),
};

const TYPED_FILES = Object.fromEntries(examples.flatMap(({ title, code }) => (title ? [[basename(title), code]] : [])));

function asFile(code) {
  if (/<nifty[\s>-]/.test(code)) return code;
  if (DEFINITION.test(code)) return `<nifty>${STANDARD}${code}</nifty>`;
  return `<nifty>${STANDARD}<screen id="example"><layer childLayout="vertical">${code}</layer></screen></nifty>`;
}

test.each(examples.filter(({ language }) => language === 'xml'))('the XML at $page:$line loads', async ({ code }) => {
  const ui = await mount({ xml: '<nifty><screen id="empty"/></nifty>', roots: [SHEET, TYPED_FILES, ASSETS] });
  await ui.nifty.addXml({ xml: asFile(code) });
  for (const id of ui.nifty.getAllScreensName()) {
    ui.nifty.gotoScreen(id);
    await ui.settle();
  }
  expect(ui.diagnostics.map(formatDiagnostic).filter((line) => !NEEDS_THE_GAME.test(line))).toEqual([]);
  ui.destroy();
});

test('the TypeScript in the manual compiles', () => {
  // Inside the project, so that packages resolve.
  const folder = resolve('doc-examples');
  rmSync(folder, { recursive: true, force: true });
  const scripts = examples.filter(({ language }) => language === 'ts');
  for (const { page, line, title, code } of scripts) {
    const file = join(folder, basename(page, '.md'), title ?? `line-${line}.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${code}\nexport {};\n`);
  }
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../tsconfig.json', compilerOptions, include: ['.'], exclude: [] }),
  );
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  });
  rmSync(folder, { recursive: true });
  expect(scripts.length).toBeGreaterThan(10);
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
});

test.each(PAGES)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
