import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderWith } from './folder.js';

const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
const { bin } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));

/** A project with the given files and the built package, in which `nifty` and `tsc` can be run. */
export function project(files) {
  const folder = folderWith(files);
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(PACKAGE, join(folder, 'node_modules/pixi-nifty'), 'junction');
  const runner =
    (script) =>
    (...args) =>
      spawnSync(process.execPath, [join(PACKAGE, script), ...args], { cwd: folder, encoding: 'utf8' });
  return { folder, nifty: runner(bin.nifty), tsc: runner('node_modules/typescript/bin/tsc') };
}
