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

test('every method that the types promise is there at run time', async () => {
  const classes = { ...(await import('../../dist/index.js')), ...(await import('../../dist/node/testing/index.js')) };
  // The builders' base classes are not exported, and their setters are declared apart from their code.
  for (let type = classes.PanelBuilder; type.name; type = Object.getPrototypeOf(type)) classes[type.name] = type;
  const methods = promised.flatMap((line) => {
    const [, owner, isStatic, name] = /^(\w+): (?:protected )?(static )?(?:get )?(\w+)[(<]/.exec(line) ?? [];
    return classes[owner] ? [{ line, isThere: name in (isStatic ? classes[owner] : classes[owner].prototype) }] : [];
  });
  expect(methods.length).toBeGreaterThan(400);
  expect(methods.filter(({ isThere }) => !isThere)).toEqual([]);
});
