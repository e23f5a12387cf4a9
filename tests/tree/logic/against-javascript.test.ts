import fc from 'fast-check';
import { expect, test } from 'vitest';
import { show } from '../../support/ui.ts';

const VALUES = {
  zero: 0,
  half: 0.5,
  word: 'ab',
  digits: '12',
  none: null,
  list: [3, [4], 'x'],
  hero: { hp: 7, pet: {} },
};
const METHODS = { second: (_, value) => value };
const WORDS = { '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge', '&&': 'and', '||': 'or', '==': '===', '!=': '!==' };

const both = (ours, javascript = ours) => ({ ours, javascript });
const leaf = fc
  .constantFrom(
    ...Object.keys(VALUES),
    '0',
    '1',
    '7',
    '2.5',
    '1e2',
    '0x1f',
    "''",
    "'3'",
    "'\\x41\\n'",
    'true',
    'null',
    'undefined',
    'NaN',
  )
  .map((source) => both(source));

/** Operators are joined without brackets, so that the two parsers have to agree on precedence. */
const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const operand = fc.oneof(
    { maxDepth: 3, depthIdentifier: 'depth' },
    leaf,
    leaf,
    inner.map((it) => both(`(${it.ours})`, `(${it.javascript})`)),
    fc.tuple(inner, inner).map(([a, b]) => both(`[${a.ours}, ${b.ours}]`, `[${a.javascript}, ${b.javascript}]`)),
    fc.tuple(inner, inner).map(([a, b]) => both(`(${a.ours})[${b.ours}]`, `(${a.javascript})?.[${b.javascript}]`)),
    fc
      .tuple(inner, fc.constantFrom('hp', 'pet', 'length'))
      .map(([a, key]) => both(`(${a.ours}).${key}`, `(${a.javascript})?.${key}`)),
    fc
      .tuple(inner, inner)
      .map(([a, b]) => both(`second(${a.ours}, ${b.ours})`, `second(${a.javascript}, ${b.javascript})`)),
  );
  const signed = fc
    .tuple(fc.constantFrom('', '', '', '- ', '+ ', '! ', 'not '), operand)
    .map(([sign, it]) => both(sign + it.ours, sign.replace('not', '!') + it.javascript));
  const operator = fc.constantFrom('+', '-', '*', '/', '%', '**', '??', ...Object.keys(WORDS));
  const chain = fc
    .tuple(signed, fc.array(fc.tuple(operator, fc.boolean(), signed), { maxLength: 3 }))
    .map(([first, rest]) =>
      rest.reduce(
        (left, [sign, asWord, right]) =>
          both(
            `${left.ours} ${(asWord && WORDS[sign]) || sign} ${right.ours}`,
            `${left.javascript} ${sign.replace(/^[=!]=$/, '$&=')} ${right.javascript}`,
          ),
        first,
      ),
    );
  const choice = fc
    .tuple(chain, inner, inner)
    .map(([test, yes, no]) =>
      both(`${test.ours} ? ${yes.ours} : ${no.ours}`, `${test.javascript} ? ${yes.javascript} : ${no.javascript}`),
    );
  return { expression: fc.oneof({ maxDepth: 3, depthIdentifier: 'depth' }, chain, chain, choice) };
});

/** JavaScript wants brackets in `-a ** b` and `a ?? b || c`. */
function inJavascript(source) {
  const scope = { ...VALUES, ...METHODS };
  try {
    return [new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope))];
  } catch {
    return undefined;
  }
}

const asXml = (source) => source.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

test('random expressions give what JavaScript gives', async () => {
  const cases = fc
    .sample(expression, { seed: Number(process.env.SEED ?? 16), numRuns: 4000 })
    .map(({ ours, javascript }) => ({ ours, expected: inJavascript(javascript) }))
    .filter(({ ours, expected }) => expected && ours.length < 2000);
  const results = new Map();
  const controller = { ...VALUES, ...METHODS, take: (index, value) => void results.set(Number(index), [value]) };
  const effects = cases.map(
    ({ ours }, index) =>
      `<panel><effect><onActive name="nop" onStartEffect="take(${index}, \${= ${asXml(ours)}})"/></effect></panel>`,
  );
  await show(effects.join(''), { controller });
  expect(cases.length).toBeGreaterThan(2500);
  for (const [index, { ours, expected }] of cases.entries()) expect(results.get(index), ours).toEqual(expected);
});

test('any run of tokens is read or refused, and nothing is thrown', async () => {
  const token = fc.constantFrom(
    ..."( ) [ ] , . ?. ? : ; { \\ ' + - ! = => ` 1 1. a not lt this min $( SELF".split(' '),
  );
  const sources = fc.sample(fc.array(token, { maxLength: 7 }), { seed: 16, numRuns: 3000 });
  const ui = await show(sources.map((tokens) => `<text text="\${= ${tokens.join('')}}"/>`).join(''), {
    controller: { a: 1 },
  });
  const reports = ui.takeDiagnostics();
  expect(reports.length).toBeGreaterThan(2000);
  expect(reports.filter((line) => !/cannot be read|no property|Unknown function/.test(line))).toEqual([]);
});
