import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { build } from 'vite';

/** A folder in which the built package is installed, as it is in a game's project. */
export async function createProject() {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'nifty-game-')));
  const installed = join(root, 'node_modules/pixi-nifty');
  await build({ configFile: 'vite.config.ts', logLevel: 'error', build: { outDir: join(installed, 'dist') } });
  cpSync('package.json', join(installed, 'package.json'));
  const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
  const write = (name, content) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  };
  write('package.json', '{ "type": "module" }');
  return { root, installed, write, remove: () => rmSync(root, { recursive: true, force: true }) };
}
