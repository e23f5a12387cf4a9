import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../support/command.js';

const pathOf = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const ROOTS = ['screens', 'demo/rpg/ui'];
const argumentsFor = (root) => [
  '--root',
  pathOf(root),
  ...readdirSync(pathOf(root)).filter((name) => name.endsWith('.xml')),
];

test.each(ROOTS)('the screens in %s pass the strict check', (root) => {
  expect(project({}).nifty('check', '--strict', ...argumentsFor(root))).toMatchObject({ status: 0, stdout: '' });
});

test("the games' generated types are current", () => {
  const { stdout } = project({}).nifty('types', ...ROOTS.flatMap(argumentsFor));
  expect(readFileSync(pathOf('demo/screens.d.ts'), 'utf8')).toBe(stdout);
});
