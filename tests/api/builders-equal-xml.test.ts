import fc from 'fast-check';
import { mount } from 'pixi-nifty/testing';
import { expect, test } from 'vitest';
import { appearance, builderScreen, HEAD, treeOfDepth, withIds, xmlScreen } from '../support/random-trees.ts';
import { ASSETS } from '../support/ui.ts';

test('XML and builders give the same layout and the same frame', async () => {
  const options = { roots: [ASSETS], width: 640, height: 480, controllers: { test: {} } };
  const property = fc.asyncProperty(treeOfDepth(3), async (tree) => {
    const nodes = [withIds(tree)];
    const fromXml = await mount({ ...options, xml: xmlScreen(nodes) });
    const built = await mount({ ...options, xml: `<nifty>${HEAD}</nifty>`, builder: builderScreen(nodes) });
    expect(appearance(built)).toEqual(appearance(fromXml));
    // A random tree may give a child an attribute that its parent's layout does not read.
    const problems = [...fromXml.diagnostics, ...built.diagnostics];
    expect(problems.filter(({ message }) => !message.includes('does nothing'))).toEqual([]);
    fromXml.destroy();
    built.destroy();
  });
  await fc.assert(property, { seed: 20, numRuns: 80 });
});
