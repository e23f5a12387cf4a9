import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, watchProblems } from '../../scripts/browser.ts';
import { pixelsOf } from '../support/browser.ts';
import { examplesIn } from '../support/doc-examples.ts';

const scratch = mkdtempSync(join(tmpdir(), 'pixi-nifty-install-'));
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
// A user's shell has none of the variables that npm and Vitest set for this run.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache))|VITEST|NODE_ENV$|CI$)/.test(name),
    ),
  ),
  NO_COLOR: '1',
};
const STRICT_POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; connect-src 'self' data:";

const SOURCES = {
  'npm pack': () => {
    execSync(`npm pack --pack-destination "${scratch}"`, { env, stdio: 'pipe' });
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz')),
    );
  },
  'a git URL': () => `git+${pathToFileURL(process.cwd())}`,
};

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
});

describe.each(Object.keys(SOURCES))('installed from %s', (source) => {
  const project = join(scratch, source.replaceAll(' ', '-'));
  const run = (command, folder) =>
    execSync(command, { cwd: join(project, folder), env, encoding: 'utf8', stdio: 'pipe' });
  const write = (file, text) => {
    mkdirSync(dirname(join(project, file)), { recursive: true });
    writeFileSync(join(project, file), text);
  };

  beforeAll(() => {
    write('package.json', '{ "type": "module" }');
    const tools = ['pixi.js', 'vite', 'vitest', 'typescript'].map((name) => `"${name}@${devDependencies[name]}"`);
    run(`npm install --no-audit --no-fund --prefer-offline "${SOURCES[source]()}" ${tools.join(' ')}`, '.');
    for (const [folder, page] of Object.entries({
      readme: 'README.md',
      strict: 'README.md',
      tutorial: 'docs/tutorial.md',
    })) {
      for (const { title, code } of examplesIn(page)) if (title) write(`${folder}/${title}`, code);
    }
    const page =
      '<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="/main.ts"></script></body>';
    write('readme/index.html', page);
    write(
      'strict/index.html',
      page.replace('<link', `<meta http-equiv="Content-Security-Policy" content="${STRICT_POLICY}"><link`),
    );
  });

  async function visit(folder, mode) {
    if (mode === 'preview') run('npx vite build', folder);
    const vite = join(project, 'node_modules/vite/bin/vite.js');
    const server = spawn(process.execPath, [vite, mode, '--host', '127.0.0.1', '--port', '0'], {
      cwd: join(project, folder),
      env,
    });
    const page = await browser.newPage({ viewport: { width: 400, height: 300 } });
    onTestFinished(() => Promise.all([page.close(), server.kill() && once(server, 'exit')]));
    let output = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (output += data));
    await expect.poll(() => output, { timeout: 60_000 }).toMatch(/http:\/\/127.0.0.1:\d+/);
    const problems = watchProblems(page);
    await page.goto(output.match(/http:\/\/127.0.0.1:\d+/)[0]);
    return { page, problems };
  }

  /** Screen readers' mirror of the UI says where a button is, and what it reads. */
  async function clickButton(page, name) {
    const { x, y, width, height } = await page.getByRole('button', { name }).boundingBox({ timeout: 90_000 });
    await page.mouse.click(x + width / 2, y + height / 2);
  }

  test.each(['dev', 'preview'])(
    "the README's example runs under vite %s, in the default theme and font",
    async (mode) => {
      const { page, problems } = await visit('readme', mode);
      await clickButton(page, 'Clicks: 0');
      await page.getByRole('button', { name: 'Clicks: 1' }).waitFor({ state: 'attached' });
      const { data } = await pixelsOf(await page.locator('canvas').screenshot({ scale: 'css' }));
      expect(new Set(data).size).toBeGreaterThan(50);
      expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).toEqual(['loaded']);
      expect(problems).toEqual([]);
    },
  );

  test("the tutorial's check, types and snapshot test pass", () => {
    expect(run('npx nifty check screens/game.xml --root screens --strict', 'tutorial')).not.toMatch(/warning:|error:/);
    write('tutorial/src/screens.d.ts', run('npx nifty types screens/game.xml --root screens', 'tutorial'));
    expect(run('npx tsc', 'tutorial')).toBe('');
    expect(run('npx vitest run', 'tutorial')).toMatch(/Snapshots\s+1 written[\s\S]*1 passed/);
  });

  test('the package holds only what a user needs, and its types resolve by the rules of Node too', () => {
    expect(readdirSync(join(project, 'node_modules/pixi-nifty')).sort()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'nifty.xsd',
      'package.json',
      'styles',
    ]);
    write(
      'types/main.ts',
      ['', '/testing'].map((entry, index) => `export * as entry${index} from 'pixi-nifty${entry}';`).join('\n'),
    );
    expect(run('npx tsc --noEmit --strict --module nodenext --target es2022 main.ts', 'types')).toBe('');
  });

  // Both sources give the same files, so the slower checks run on one of them.
  if (source !== 'npm pack') return;

  test('it runs under a content security policy without unsafe-eval, flex and icons included', async () => {
    const read = (file) => readFileSync(join(project, file), 'utf8');
    write('strict/main.ts', `import 'pixi.js/unsafe-eval';\n${read('readme/main.ts')}`);
    const more =
      '<layer childLayout="flex"><control name="checkbox" checked="true"/><control name="textfield" width="80"/>';
    write('strict/public/start.xml', read('readme/public/start.xml').replace('<layer childLayout="center">', more));
    const { page, problems } = await visit('strict', 'preview');
    await clickButton(page, 'Clicks: 0');
    await page.getByRole('button', { name: 'Clicks: 1' }).waitFor({ state: 'attached' });
    expect(problems).toEqual([]);
  });

  test.each(['dev', 'preview'])('the tutorial runs under vite %s', async (mode) => {
    const { page, problems } = await visit('tutorial', mode);
    await page.getByText("Ada's Cool Game").waitFor({ state: 'attached', timeout: 90_000 });
    // Keys are ignored until the start effect is over.
    await expect
      .poll(() => page.keyboard.press('Enter').then(() => page.getByText(/^Score [1-9]/).count()), { timeout: 60_000 })
      .toBe(1);
    expect(problems).toEqual([]);
  });
});
