import { ListBox, PanelBuilder, TextBuilder } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { press } from '../../support/controls.ts';
import { show, showControls } from '../../support/ui.ts';

async function textsAfter(ui, controller, changes) {
  Object.assign(controller, changes);
  await ui.advance(0);
  return ui.texts().join(' ');
}

describe('<if>', () => {
  test('puts the one branch that holds into its parent, in its place', async () => {
    const controller = { quests: [], isLoading: true };
    const ui = await show(
      `<text text="["/>
       <if test="\${= quests.length gt 0}"><text id="a" text="a"/><text text="b"/></if>
       <elseIf test="\${BIND.isLoading}"><text text="wait"/></elseIf>
       <else><text text="none"/></else>
       <if test="\${= isLoading}"><text text="…"/></if>
       <text text="]"/>`,
      { controller },
    );
    expect(await textsAfter(ui, controller, {})).toBe('[ wait … ]');
    expect(await textsAfter(ui, controller, { quests: [1] })).toBe('[ a b … ]');
    const kept = ui.element('a');
    expect(await textsAfter(ui, controller, { quests: [1, 2], isLoading: false })).toBe('[ a b ]');
    expect(ui.element('a')).toBe(kept);
    expect(await textsAfter(ui, controller, { quests: [] })).toBe('[ none ]');
  });

  test('nests with <repeat> both ways, with no element between', async () => {
    const controller = { isOpen: true, least: 2, shelves: [[1, 2], [3]] };
    const ui = await show(
      `<if test="\${= isOpen}"><repeat each="\${= shelves}" as="shelf">
         <text text="\${= SELF.index}:"/>
         <repeat each="\${= shelf}"><if test="\${= item ge least}"><text text="\${= item}@\${= SELF.index}"/></if></repeat>
       </repeat></if><text text="."/>`,
      { controller },
    );
    expect(await textsAfter(ui, controller, {})).toBe('0: 2@1 1: 3@0 .');
    expect(await textsAfter(ui, controller, { least: 1, shelves: controller.shelves.toReversed() })).toBe(
      '0: 3@0 1: 1@0 2@1 .',
    );
    expect(await textsAfter(ui, controller, { isOpen: false })).toBe('.');
  });

  test('a branch on its way out shows what it did, though its data has gone', async () => {
    const controller = { toast: { text: 'Saved' }, shout: (toast) => `${toast.text}!` };
    const ui = await show(
      `<if test="\${= toast}"><text text="\${= shout(toast)}">
         <effect><onEndScreen name="move" mode="toOffset" offsetX="9" length="100"/></effect>
       </text></if>`,
      { controller },
    );
    controller.toast = null;
    await ui.advance(50);
    expect(ui.texts()).toEqual(['Saved!']);
    await ui.advance(100);
    expect(ui.texts()).toEqual([]);
  });

  test('hands the focus to the next branch, where a second confirm waits, or else to the next element', async () => {
    const done = [];
    const controller = { step: 0, act: (what) => void done.push(what, controller.step++) };
    const button = (id) => `<control id="${id}" name="button"><interact onClick="act(${id})"/></control>`;
    const ui = await showControls(
      `<if test="\${= step == 0}">${button('buy')}</if><elseIf test="\${= step == 1}">${button('equip')}</elseIf>${button('quit')}`,
      { controller },
    );
    press(ui, 'GamepadA', 'GamepadA');
    expect([done, ui.focusedId()]).toEqual([['buy', 0], 'equip']);
    await ui.advance(600);
    press(ui, 'GamepadA', 'GamepadA');
    expect([done, ui.focusedId()]).toEqual([['buy', 0, 'equip', 1], 'quit']);
  });

  test("is right in the same frame in a list's reused rows, and may be their template", async () => {
    const ui = await showControls(
      `<control id="list" name="listBox" items="\${= items}" displayItems="2" horizontal="off">
         <if test="\${= item % 2}"><text text="odd \${= item}" height="20"/></if>
         <else><text text="even \${= item}" height="20"/></else>
       </control>`,
      { controller: { items: Array.from({ length: 50 }, (_, index) => index) } },
    );
    ui.control('list', ListBox).showItemByIndex(22);
    expect(ui.texts().slice(0, 2)).toEqual(['odd 21', 'even 22']);
  });

  test("takes a control's parameter", async () => {
    const controller = { isNew: false };
    const ui = await show(
      '<control name="badge" shown="true"/><control name="badge" shown="${= isNew}"/><control name="badge"/>',
      {
        controller,
        head: '<controlDefinition name="badge"><if test="$shown"><text text="new"/></if></controlDefinition>',
      },
    );
    expect(await textsAfter(ui, controller, {})).toBe('new');
    expect(await textsAfter(ui, controller, { isNew: true })).toBe('new new');
  });

  test('a test that is no expression, and an <else> with no <if>, are warned of', async () => {
    const ui = await show('<if test="hp lt 2"><text text="a"/></if><panel/><else><text text="b"/></else>');
    expect([ui.texts(), ui.takeDiagnostics()]).toEqual([
      [],
      [
        expect.stringContaining('<else> is left out: it must come straight after an <if> or an <elseIf>.'),
        expect.stringContaining('"test" must be one ${= expression} or ${BIND.path}.'),
      ],
    ]);
  });
});

describe('<when>', () => {
  const widthOf = (ui, id = 'box') => ui.box(id)[2];

  test('the last that holds wins; a tag wins over its style, and a style over its base', async () => {
    const controller = { level: 0 };
    const at = (level, attributes) => `<when test="\${= level ge ${level}}" ${attributes}/>`;
    const ui = await show(`<panel id="box" style="slot" height="5">${at(3, 'width="40"')}</panel>`, {
      controller,
      head: `<style id="base">${at(1, 'width="99" marginLeft="7"')}</style>
        <style id="slot" base="base"><attributes width="10"/>${at(2, 'width="20" height="99"')}${at(2, 'width="${= level * 15}"')}</style>`,
    });
    const boxes = [];
    for (const level of [0, 1, 2, 2.4, 3, 0]) {
      controller.level = level;
      await ui.advance(0);
      boxes.push(ui.box('box').join());
    }
    expect(boxes).toEqual(['0,0,10,5', '7,0,10,5', '7,0,30,5', '7,0,36,5', '7,0,40,5', '0,0,10,5']);
  });

  test('follows the display and the device without waiting for a frame, and may choose a style', async () => {
    const ui = await show(
      '<text text="${= DISPLAY.device}"><when test="${= DISPLAY.isPortrait}" style="tall" id="box"/></text>',
      { head: '<style id="tall"><attributes width="77"/></style>' },
    );
    ui.resize(200, 300);
    const uses = [
      () => ui.keyboard.press('GamepadX'),
      () => ui.touch.down(),
      () => ui.keyboard.press('a'),
      () => ui.pointer.move(1, 1),
    ];
    const devices = uses.flatMap((use) => [use(), ui.texts()][1]);
    expect([devices, widthOf(ui)]).toEqual([['gamepad', 'touch', 'keyboard', 'mouse'], 77]);
  });

  test('SELF tells of the mouse, a finger, the keys and being disabled from outside', async () => {
    const states = ['hovered', 'pressed', 'focused', 'disabled'].map(
      (state) => `\${= SELF.${state} ? '${state[0]}' : '-'}`,
    );
    const controller = { isOpen: true };
    const ui = await showControls(
      `<control name="button"/>
       <panel childLayout="vertical" enabled="\${= isOpen}"><control id="b" name="button" label="${states.join('')}"/></panel>`,
      { controller },
    );
    const steps = [
      [() => ui.pointer.move(9, 30), 'h---'],
      [() => ui.pointer.down(), 'hpf-'],
      [() => [ui.pointer.up(), ui.pointer.move(300, 200)], '--f-'],
      [() => press(ui, 'GamepadA'), '-pf-'],
      [() => ui.advance(200), '--f-'],
      [() => [ui.touch.move(9, 30), ui.touch.down()], '-pf-'],
      [() => [ui.touch.cancel(), press(ui, 'Tab')], '----'],
      [() => textsAfter(ui, controller, { isOpen: false }), '---d'],
    ];
    for (const [step, expected] of steps) {
      await step();
      expect(ui.texts().at(-1)).toBe(expected);
    }
  });

  test('what only watches the pointer leaves the click to the element around it', async () => {
    const ui = await show(
      `<panel childLayout="center" height="50"><interact onClick="hit(row)"/>
         <text text="a" width="100%" height="100%"><when test="\${= SELF.hovered}" text="b"/></text>
       </panel>`,
    );
    ui.clickAt(9, 9);
    expect([ui.texts(), ui.calls]).toEqual([['b'], ['row']]);
  });

  test('one that undoes its own test is warned of, and frames go on', async () => {
    const ui = await show('<panel><when test="${= not SELF.disabled}" enabled="false"/></panel>');
    await ui.advance(100);
    expect(ui.takeDiagnostics()).toEqual([
      'inline.xml:1:100: warning: A <when> or an expression keeps undoing its own test.',
    ]);
  });

  test('its mistakes are warned of before it holds', async () => {
    const ui = await show('<panel><when test="false" widht="9" height="tall" backgroundImage="gone.png"/></panel>', {
      head: '<style id="s"><when test="false" colr="#fff"/></style>',
    });
    expect(ui.takeDiagnostics().sort().join()).toMatch(/widht.*height="tall".*gone\.png.*colr/);
  });
});

test('builders have the same with functions', async () => {
  const controller = { hp: 9 };
  const ui = await show('');
  const says = (words) => new TextBuilder().text(words);
  ui.element('layer').add(
    new PanelBuilder('box')
      .childLayoutVertical()
      .width(100)
      .height(50)
      .when(
        (self, display) => self.hovered && display.width > 300,
        (hovered) => hovered.width(() => 100 + controller.hp),
      )
      .if(() => controller.hp > 5, says('well'))
      .elseIf(() => controller.hp > 0, says('hurt'))
      .else(says('down')),
  );
  expect([await textsAfter(ui, controller, {}), await textsAfter(ui, controller, { hp: 0 })]).toEqual(['well', 'down']);
  ui.pointer.move(9, 9);
  expect([await textsAfter(ui, controller, { hp: 2 }), ui.box('box')[2]]).toEqual(['hurt', 102]);
  expect(() => new PanelBuilder().else(says(''))).toThrow('else() must come straight after if() or elseIf().');
});

describe('a test guards what depends on it', () => {
  const NAME = 'text="${= nameOf(chosen)}"';

  test.each([
    ['in a <when>', `<text><when test="\${= chosen}" ${NAME}/></text>`, () => {}],
    ['through a change of theme', `<if test="\${= chosen}"><text ${NAME}/></if>`, (ui) => ui.nifty.setThemeValues({})],
  ])('%s', async (_, body, meanwhile) => {
    const controller = { chosen: { name: 'Axe' }, nameOf: (item) => item.name };
    const ui = await show(body, { controller });
    controller.chosen = null;
    meanwhile(ui);
    expect(await textsAfter(ui, controller, {})).toBe('');
  });
});

test('in a list, SELF tells of one row, and a row is as high as its branch', async () => {
  const ui = await showControls(
    `<control id="list" name="listBox" displayItems="2" horizontal="off" items="\${= ['a', 'b']}">
       <if test="\${= item}"><text height="50" text="\${= item} \${= SELF.pressed} \${= SELF.focused}"/></if>
     </control>`,
  );
  ui.pointer.move(20, 75);
  ui.pointer.down();
  expect(ui.texts()).toEqual(['a false false', 'b true true']);
});

test('an id leads to the branch that holds, while the other is still on its way out', async () => {
  const controller = { isOn: true };
  const ui = await show(
    `<if test="\${= isOn}"><text id="state" text="on"><effect><onEndScreen name="fade" length="200"/></effect></text></if>
     <else><text id="state" text="off"/></else>`,
    { controller },
  );
  expect([await textsAfter(ui, controller, { isOn: false }), ui.element('state').getText()]).toEqual(['on off', 'off']);
});
