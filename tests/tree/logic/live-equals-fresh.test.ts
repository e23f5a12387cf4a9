import fc from 'fast-check';
import { mount } from 'pixi-nifty/testing';
import { expect, test } from 'vitest';
import { ATTRIBUTES, appearance, HEAD } from '../../support/random-trees.ts';
import { ASSETS, screenXml } from '../../support/ui.ts';

// Each tree is written twice: with its logic, and as the plain tags that this file works out for one state of the game.

const TESTS = {
  'hp gt 5': ({ hp }) => hp > 5,
  'not isOpen': ({ isOpen }) => !isOpen,
  'bag.length and hp % 2': ({ bag, hp }) => bag.length && hp % 2,
  'DISPLAY.width lt 500': ({ width }) => width < 500,
  'SELF.index % 2': ({ index }) => index % 2,
};
const GLIDES = 'width 50, height 90 backOut, backgroundColor 30, padding 40, marginLeft 70, fill 20';

const anyTest = fc.constantFrom(...Object.keys(TESTS));
const someAttributes = (kind) =>
  fc
    .record(ATTRIBUTES[kind], { requiredKeys: [] })
    .chain((all) => fc.subarray(Object.entries(all), { maxLength: Math.min(3, Object.keys(all).length) }))
    .map(Object.fromEntries);

function treesOfDepth(depth) {
  const children = depth === 0 ? fc.constant([]) : treesOfDepth(depth - 1);
  const element = (kind, inside = fc.constant([])) =>
    fc.record({
      kind: fc.constant(kind),
      attributes: someAttributes(kind),
      whens: fc.array(fc.tuple(anyTest, someAttributes(kind)), { maxLength: 2 }),
      glides: fc.boolean(),
      alarm: fc.option(anyTest),
      children: inside,
    });
  const condition = fc.record({
    branches: fc.array(fc.tuple(anyTest, children), { minLength: 1, maxLength: 2 }),
    otherwise: fc.option(children),
  });
  const repeat = fc.record({ row: children });
  return fc.array(
    fc.oneof(element('panel', children), element('box', children), element('text'), element('tag'), condition, repeat),
    { minLength: 1, maxLength: 3 },
  );
}

const written = (attributes) =>
  Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
const ALARM = 'name="colorBar" color="#f008" overlay="true"';

function tagOf(kind, attributes, inside) {
  const tag = kind === 'panel' || kind === 'text' ? kind : 'control';
  const base = { panel: { childLayout: 'vertical' }, text: {} }[kind] ?? { name: kind };
  return `<${tag}${written({ ...base, ...attributes })}>${inside}</${tag}>`;
}

function withLogic(trees) {
  const each = ({ kind, attributes, whens, glides, alarm, children, branches, otherwise, row }) => {
    if (row) return `<repeat each="\${= bag}">${withLogic(row)}</repeat>`;
    if (branches) {
      const tags = branches.map(
        ([test, inside], at) =>
          `<${at ? 'elseIf' : 'if'} test="\${= ${test}}">${withLogic(inside)}</${at ? 'elseIf' : 'if'}>`,
      );
      return tags.join('') + (otherwise ? `<else>${withLogic(otherwise)}</else>` : '');
    }
    const overrides = whens.map(([test, values]) => `<when test="\${= ${test}}"${written(values)}/>`).join('');
    const effect = alarm ? `<effect><onTrue test="\${= ${alarm}}" ${ALARM}/></effect>` : '';
    const own = {
      ...(kind === 'text' && { text: '${= hp * 2}/${= SELF.index}' }),
      ...(glides && { transition: GLIDES }),
      ...attributes,
    };
    return tagOf(kind, own, overrides + effect + withLogic(children));
  };
  return trees.map(each).join('');
}

function workedOut(trees, state) {
  const holds = (test) => TESTS[test](state);
  const each = ({ kind, attributes, whens, alarm, children, branches, otherwise, row }) => {
    if (row) return state.bag.map((_, index) => workedOut(row, { ...state, index })).join('');
    if (branches) return workedOut(branches.find(([test]) => holds(test))?.[1] ?? otherwise ?? [], state);
    const overrides = whens.flatMap(([test, values]) => (holds(test) ? values : []));
    const effect = alarm && holds(alarm) ? `<effect><onActive ${ALARM}/></effect>` : '';
    const own = Object.assign(
      kind === 'text' ? { text: `${state.hp * 2}/${state.index ?? ''}` } : {},
      attributes,
      ...overrides,
    );
    return tagOf(kind, own, effect + workedOut(children, state));
  };
  return trees.map(each).join('');
}

const anyState = fc.record({
  hp: fc.nat(11),
  isOpen: fc.boolean(),
  bag: fc.shuffledSubarray(['a', 'b', 'c']),
  width: fc.constantFrom(320, 640),
  wait: fc.constantFrom(0, 16, 48),
});

test('after any changes, a screen with logic equals a fresh build of the plain tags that it stands for', async () => {
  const build = (body, state) =>
    mount({
      xml: screenXml(body, { head: HEAD }),
      roots: [ASSETS],
      width: state.width,
      height: 480,
      controllers: { test: state },
    });
  const property = fc.asyncProperty(
    treesOfDepth(3),
    fc.array(anyState, { minLength: 2, maxLength: 6 }),
    async (trees, [first, ...later]) => {
      const state = { ...first };
      const live = await build(withLogic(trees), state);
      for (const next of later) {
        Object.assign(state, next);
        live.resize(state.width, 480);
        await live.advance(state.wait);
      }
      await live.settle();
      const fresh = await build(workedOut(trees, state), state);
      expect(appearance(live)).toEqual(appearance(fresh));
      expect(live.diagnostics.filter(({ message }) => !/does nothing|"fill" to glide/.test(message))).toEqual([]);
      for (const ui of [live, fresh]) ui.destroy();
    },
  );
  await fc.assert(property, { seed: Number(process.env.SEED ?? 16), numRuns: Number(process.env.RUNS ?? 150) });
}, 600_000);
