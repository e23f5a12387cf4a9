import { expect, test } from 'vitest';
import { show } from '../support/ui.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
/** Twice, so that each step of a chain doubles the work. */
const twice = (tags) => `<effect>${tags}${tags}</effect>`;

test.each([
  [
    'pass the focus to and fro',
    ['ab', 'ba']
      .map(([own, other]) => {
        const effects = `<onGetFocus name="focus" targetElement="${other}"/>`;
        return `<panel id="${own}" focusable="true">${twice(effects)}</panel>`;
      })
      .join(''),
  ],
  [
    'show and hide each other',
    `<panel>${twice('<onShow name="hide"/><onHide name="show"/><onStartScreen name="hide"/>')}</panel>`,
  ],
  [
    'double along a chain',
    `<panel>${twice('<onStartScreen name="show" targetElement="p0"/>')}</panel>${times(
      40,
      (index) =>
        `<panel id="p${index}" visible="${index > 0}">${twice(`<onShow name="remote" targetElement="p${index + 1}"/>`)}</panel>`,
    )}<panel id="p40"/>`,
  ],
  ['open hints on hints', '<control name="h"/>'],
])('effects that %s are stopped, with their place', async (_, body) => {
  const head = `<controlDefinition name="h"><panel>${twice('<onActive name="hint" hintControl="h"/>')}</panel></controlDefinition>`;
  const ui = await show(body, { head });
  await ui.settle();
  const messages = ui.takeDiagnostics().map((line) => line.replace(/^inline.xml:1:\d+: /, ''));
  expect(new Set(messages)).toEqual(new Set(['error: Effects keep setting each other off.']));
});

test.each([
  ['limit of 256 effects', `<panel><effect>${'<onActive name="nop"/>'.repeat(257)}</effect></panel>`],
  ['effects pass the limit of 500000', '<panel style="busy"/>'.repeat(2001)],
  [
    'characters pass the limit of 10000000',
    `<panel t="${'a'.repeat(900_000)}">${'<panel text="$t"/>'.repeat(12)}</panel>`,
  ],
])('a load is refused with "%s"', async (message, body) => {
  const head = `<style id="busy"><effect>${'<onActive name="nop"/>'.repeat(250)}</effect></style>`;
  await expect(show(body, { head })).rejects.toThrow(new RegExp(`^inline.xml:1:\\d+: .*${message}`));
});

test('repeats within repeats share the limit of elements, and are not tried again', async () => {
  const body = `${'<repeat each="${BIND.rows}"><panel childLayout="center">'.repeat(4)}${'</panel></repeat>'.repeat(4)}`;
  const ui = await show(body, { controller: { rows: Array.from({ length: 300 }, (_, index) => index) } });
  const before = ui.work();
  await ui.advance(32);
  expect(ui.work()).toEqual(before);
  expect(ui.takeDiagnostics()).toContainEqual(expect.stringMatching(/:1:\d+: error: The elements pass the limit/));
});

test('long values full of variables, open braces or colour codes are read', async () => {
  const controller = { empty: '' };
  const open = `\${${'a'.repeat(300_000)}`;
  const ui = await show(
    `<panel id="open" style="open" focusUp="${open}"/><text id="bound" text="${'${BIND.empty}'.repeat(50_000)}"/>
    <text wrap="true" width="20" font="small.fnt" text="${'\\#f00#a \\#0f0#b '.repeat(10_000)}"/>`,
    { head: `<style id="open"><attributes focusDown="${'${THEME.'.repeat(100_000)}"/></style>`, controller },
  );
  expect(ui.element('open').getAttribute('focusUp')).toBe(open);
  controller.empty = 'x';
  await ui.advance(0);
  expect(ui.element('bound').getText()).toHaveLength(50_000);
});
