import { expect, test } from 'vitest';
import { builderFiles } from '../../scripts/builder-declarations.ts';
import { referencePages } from '../../scripts/reference.ts';
import { generateXsd } from '../../src/node/generate/generate-xsd.js';

const FILES = { ...referencePages(), ...builderFiles(), 'nifty.xsd': generateXsd() };

test.each(Object.keys(FILES))('%s is current; "npm run generate" writes it', async (path) => {
  await expect(FILES[path]).toMatchFileSnapshot(`../../${path}`);
});
