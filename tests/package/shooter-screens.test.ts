import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../support/command.js';

const ROOT = fileURLToPath(new URL('../../screens', import.meta.url));
const FILES = readdirSync(ROOT).filter((name) => name.endsWith('.xml'));

test("the shooter's screens pass the strict check", () => {
  expect(project({}).nifty('check', '--strict', '--root', ROOT, ...FILES)).toMatchObject({ status: 0, stdout: '' });
});

test("the shooter's generated types are current", () => {
  const { stdout } = project({}).nifty('types', '--root', ROOT, ...FILES);
  expect(readFileSync(join(ROOT, '../demo/shooter/screens.d.ts'), 'utf8')).toBe(stdout);
});
