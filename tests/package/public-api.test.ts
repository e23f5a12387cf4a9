import { expect, test } from 'vitest';
import { listApi, readListing } from '../../scripts/public-api.js';

const [promised, current] = [readListing(), listApi()];

test('nothing that the package has offered is gone or changed', () => {
  expect(promised).toContain('"./testing" exports mount');
  expect(promised.filter((line) => !current.includes(line))).toEqual([]);
});

test('all that it offers is in the listing; `npm run api` adds to that', () => {
  expect(current.filter((line) => !promised.includes(line))).toEqual([]);
});
