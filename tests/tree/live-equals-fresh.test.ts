import fc from 'fast-check';
import { mount } from 'pixi-nifty/testing';
import { expect, test } from 'vitest';
import { ATTRIBUTES, appearance, toBuilder, treeOfDepth, withIds, words, xmlScreen } from '../support/random-trees.ts';
import { ASSETS, flatten } from '../support/ui.ts';

const index = fc.nat(1000);
const anyAttribute = fc.record(
  Object.fromEntries(
    Object.entries(ATTRIBUTES).map(([kind, attributes]) => [
      kind,
      fc.oneof(...Object.entries(attributes).map(([name, values]) => fc.tuple(fc.constant(name), values))),
    ]),
  ),
);

const change = fc.record({
  what: fc.constantFrom('set', 'set', 'set', 'unset', 'text', 'text', 'add', 'move', 'remove', 'resize', 'locale'),
  target: index,
  other: index,
  position: index,
  attribute: anyAttribute,
  text: words,
  tree: treeOfDepth(1),
  drawsAfter: fc.boolean(),
});

const TEXT_ATTRIBUTE = { text: 'text', label: 'text', button: 'label' };
const withoutVariables = (text) => text.replaceAll('${menu.play}', 'play');

/** Applies one change both to the live screen and to the model that a fresh build is made from. */
async function apply(ui, model, { what, target, other, position, attribute, text, tree }) {
  const nodes = flatten(model.children);
  const node = nodes[target % nodes.length];
  const elementOf = ({ id }) => ui.nifty.getCurrentScreen().getElementById(id);
  const containerOf = (parent) => (parent.kind === 'box' ? elementOf({ id: `${parent.id}#body` }) : elementOf(parent));
  const detach = () => {
    for (const parent of [model, ...nodes]) parent.children = parent.children.filter((child) => child !== node);
  };
  const place = (child) => {
    const parents = [model, ...flatten(model.children).filter(({ kind }) => kind === 'panel' || kind === 'box')];
    const parent = parents[other % parents.length];
    const at = position % (parent.children.length + 1);
    parent.children.splice(at, 0, child);
    return [containerOf(parent), at];
  };

  if (what === 'resize') {
    Object.assign(model, { width: 100 + target, height: 100 + other });
    ui.resize(model.width, model.height);
  } else if (what === 'locale') {
    model.locale = model.locale === 'de' ? 'en' : 'de';
    await ui.nifty.setLocale(model.locale);
  } else if (what === 'add' || !node) {
    const added = withIds(tree, model.counter);
    const [parent, at] = place(added);
    toBuilder(added).build(parent, at);
  } else if (what === 'set') {
    const [name, value] = attribute[node.kind];
    node.attributes[name] = withoutVariables(value);
    elementOf(node).setAttribute(name, node.attributes[name]);
  } else if (what === 'unset') {
    const names = Object.keys(node.attributes).filter((name) => name !== 'childLayout');
    const name = names[other % names.length] ?? 'width';
    delete node.attributes[name];
    elementOf(node).setAttribute(name, undefined);
  } else if (what === 'text' && TEXT_ATTRIBUTE[node.kind]) {
    node.attributes[TEXT_ATTRIBUTE[node.kind]] = withoutVariables(text);
    elementOf(node).setText(withoutVariables(text));
  } else if (what === 'move') {
    detach();
    elementOf(node).markForMove(...place(node));
  } else if (what === 'remove') {
    detach();
    elementOf(node).markForRemoval();
  }
}

/** Where the focus is depends on history, so both sides give it to the same element before they are compared. */
async function settled(ui) {
  await ui.settle();
  ui.nifty.getCurrentScreen().getElementById('layer').setAttribute('focusable', true);
  ui.nifty.getCurrentScreen().getElementById('layer').setFocus();
  await ui.settle();
  return appearance(ui);
}

/** Random trees seldom nest flex so that a change is calculated for one cell alone, so these are made to. */
function asCells(node, depth = 0) {
  if (node.kind !== 'panel') return node;
  const { width, height, position, aspectRatio, alignItems, flexWrap, ...rest } = node.attributes;
  const size = depth === 0 ? { height: '100%' } : { flexGrow: '1', flexBasis: '0' };
  const children = node.children.map((child) => asCells(child, depth + 1));
  return { ...node, attributes: { ...rest, ...size, childLayout: 'flex' }, children };
}

test.each([
  ['any tree', treeOfDepth(3)],
  ['nested flex cells', treeOfDepth(3).map((tree) => asCells(tree))],
])(
  'any sequence of live changes to %s gives what a fresh build does',
  async (_, tree) => {
    const build = ({ children, width, height, locale }) =>
      mount({
        xml: xmlScreen(children),
        roots: [ASSETS],
        width,
        height,
        locale,
        safeArea: { top: 7, left: 9 },
        controllers: { test: {} },
      });
    const trees = fc.array(tree, { minLength: 1, maxLength: 2 });
    const property = fc.asyncProperty(
      trees,
      fc.array(change, { minLength: 1, maxLength: 25, size: 'max' }),
      async (start, changes) => {
        const counter = { next: 0 };
        const model = {
          id: 'layer',
          children: start.map((tree) => withIds(tree, counter)),
          counter,
          width: 640,
          height: 480,
          locale: 'en',
        };
        const live = await build(model);
        for (const step of changes) {
          await apply(live, model, step);
          if (step.drawsAfter) await live.advance(0);
        }
        const fresh = await build(model);
        expect(await settled(live)).toEqual(await settled(fresh));
        expect(live.diagnostics.filter(({ message }) => !message.includes('does nothing'))).toEqual([]);
        live.destroy();
        fresh.destroy();
      },
    );
    await fc.assert(property, { seed: Number(process.env.SEED ?? 21), numRuns: Number(process.env.RUNS ?? 150) });
  },
  600_000,
);
