import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder.ts';

test.each([
  ['base/a.ts may not import tree/b.ts', { 'base/a.ts': "import { b } from '../tree/b.js';", 'tree/b.ts': '' }],
  [
    'A circle: tree/a.ts → tree/b.ts → tree/a.ts',
    { 'tree/a.ts': "import type { B } from './b.js';", 'tree/b.ts': "import type { A } from './a.js';" },
  ],
  [
    'A circle: api/Nifty.ts → api/helper.ts → api/Screen.ts',
    { 'api/Nifty.ts': "import './helper.js';", 'api/Screen.ts': '', 'api/helper.ts': "import './Screen.js';" },
  ],
  ['library/controls/A.ts reaches past the API with ".node"', { 'library/controls/A.ts': 'element.node.repaint();' }],
  [
    'library/effects/a.ts may not import runtime/Engine.ts',
    { 'library/effects/a.ts': "import '../../runtime/Engine.js';" },
  ],
  ['runtime/a.ts uses the host\'s "setTimeout("', { 'runtime/a.ts': 'setTimeout(run);' }],
  ['misc/a.ts lies outside the areas', { 'misc/a.ts': '' }],
])('the import check fails with: %s', (message, files) => {
  const { status, stdout } = spawnSync(process.execPath, ['scripts/check-imports.js', folderWith(files)], {
    encoding: 'utf8',
  });
  expect([status, stdout.trim()]).toEqual([1, message]);
});
