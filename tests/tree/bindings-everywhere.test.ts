import { CheckBox, DropDown, DropDownSelectionChangedEvent, ListBox } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { centreOf, heard, press } from '../support/controls.ts';
import { show, showControls } from '../support/ui.ts';

const recording = (more) => {
  const got = [];
  return { ...more, got, take: (...args) => void got.push(args) };
};

describe('in an effect', () => {
  test('a hint follows its text while it shows, without waiting again', async () => {
    const controller = { tip: 'Ready' };
    const ui = await showControls(
      '<panel height="20"><effect><onHover name="hint" hintDelay="300" hintText="${BIND.tip}"/></effect></panel>',
      { controller },
    );
    controller.tip = 'In 3 s';
    ui.pointer.move(5, 5);
    await ui.advance(320);
    expect(ui.texts()).toEqual(['In 3 s']);
    controller.tip = 'In 2 s';
    await ui.advance(0);
    expect(ui.texts()).toEqual(['In 2 s']);
  });

  test('a running effect takes a new value, and keeps its time', async () => {
    const controller = recording({ color: '#f00' });
    const ui = await show(
      `<panel><effect><onCustom name="colorBar" color="\${BIND.color}" length="100" onStartEffect="take(start)"
         onEndEffect="take(\${BIND.color})"/></effect></panel>`,
      { controller },
    );
    ui.element('layer').startEffect('onCustom');
    await ui.advance(50);
    controller.color = '#0f0';
    await ui.advance(40);
    expect(ui.paint()).toMatchObject([{ color: '#00ff00ff' }]);
    await ui.advance(10);
    expect([ui.paint(), controller.got]).toEqual([[], [['start'], ['#0f0']]]);
  });

  test("a list's row speaks of the item that it shows", async () => {
    const controller = recording({ items: Array.from({ length: 50 }, (_, index) => ({ name: `n${index}` })) });
    const ui = await showControls(
      `<control id="l" name="listBox" items="\${BIND.items}"><panel height="20"><interact onClick="take(\${BIND.item})"/>
         <effect><onHover name="hint" hintText="\${BIND.item.name}" onStartEffect="take(\${BIND.item.name})"/></effect>
       </panel></control>`,
      { controller },
    );
    ui.control('l', ListBox).showItemByIndex(31);
    ui.clickAt(5, 5);
    await ui.advance(0);
    expect([ui.texts(), controller.got]).toEqual([['n30'], [['n30'], [controller.items[30]]]]);
  });
});

describe('as an argument', () => {
  const item = { id: 1 };
  test.each([
    ['Sword, rusty)', 'Sword, rusty)'],
    ['${CALL.quit()}', '${CALL.quit()}'],
    ['', ''],
    [7, '7'],
    [false, 'false'],
    [item, item],
    [undefined, undefined],
  ])('%j arrives whole, directly or through parameters', async (value, expected) => {
    const controller = recording({ value: 'stale' });
    const head = `<controlDefinition name="inner"><panel height="10"><interact onClick="take($(what), 1)"/></panel></controlDefinition>
      <controlDefinition name="whole"><panel height="10"><interact onClick="$action"/></panel></controlDefinition>`;
    const ui = await show(
      `<panel height="10"><interact onClick="take(\${BIND.value}, 1)"/></panel>
       <control name="inner" what="\${BIND.value}"/><control name="whole" action="take(\${BIND.value}, 1)"/>
       <panel height="10"><interact onClick="take(\${BIND.value})"/></panel>`,
      { controller, head },
    );
    controller.value = value;
    for (const y of [5, 15, 25, 35]) ui.clickAt(5, y);
    expect(controller.got).toEqual([...Array(3).fill([expected, '1']), [expected]]);
  });

  test('what a CALL gives is one argument, and a bound method name is followed', async () => {
    const controller = recording({ name: () => 'a, b', method: 'nothing' });
    const ui = await show('<panel><interact onClick="${BIND.method}(x ${CALL.name()})"/></panel>', { controller });
    controller.method = 'take';
    await ui.advance(0);
    ui.clickAt(5, 5);
    expect(controller.got).toEqual([['x a, b']]);
  });
});

test.each([
  [null, false],
  [{ owns: 0 }, false],
  [{ owns: [] }, true],
  [{ owns: 3 }, true],
  [{ owns: 'false' }, false],
])('a switch bound through %j is %s', async (player, isOn) => {
  const head = '<controlDefinition name="badge"><panel visible="$shown"/></controlDefinition>';
  const ui = await showControls(
    `<panel id="p" visible="\${BIND.player.owns}" enabled="\${BIND.player.owns}"/>
     <control id="b" name="badge" shown="\${BIND.player.owns}"/><control id="c" name="checkbox" checked="\${BIND.player.owns}"/>`,
    { controller: { player }, head },
  );
  const states = [ui.element('p').isVisible(), ui.element('p').isEnabled(), ui.element('b').isVisible()];
  expect([...states, ui.control('c', CheckBox).isChecked()]).toEqual(Array(4).fill(isOn));
});

test.each([
  ['clicks', (ui) => ui.clickAt(5, 5)],
  ['keys', (ui) => press(ui, 'Enter')],
])('of two %s in one frame, the second meets what the first changed', async (_, act) => {
  const controller = {
    gold: 1,
    buy() {
      this.gold--;
    },
  };
  const ui = await showControls('<control name="button" enabled="${BIND.gold}"><interact onClick="buy()"/></control>', {
    controller,
  });
  act(ui);
  act(ui);
  expect(controller.gold).toBe(0);
});

describe('a number stays a number', () => {
  test('in a drop-down of words', async () => {
    const controller = { fps: 60 };
    const ui = await showControls('<control id="d" name="dropDown" items="30, 60, 120" selection="${BIND.fps}"/>', {
      controller,
    });
    expect(ui.texts()).toEqual(['60']);
    press(ui, 'Enter', 'ArrowDown', 'Enter');
    await ui.advance(32);
    expect([controller.fps, ui.texts()]).toEqual([120, ['120']]);
  });

  test('in a field, which shows it again when it is left unfinished', async () => {
    const controller = { count: 5 };
    const ui = await showControls('<control id="f" name="textfield" text="${BIND.count}"/><control name="button"/>', {
      controller,
    });
    press(ui, 'Ctrl+a', 'Backspace');
    await ui.advance(16);
    expect(ui.element('f').getText()).toBe('');
    press(ui, 'Tab');
    expect([ui.element('f').getText(), controller.count]).toEqual(['5', 5]);
  });
});

test.each(['', 'selection="${BIND.level}"'])('a choice outlives setLocale: %s', async (selection) => {
  const files = { 'w.properties': 'all=Low, High', 'w_de.properties': 'all=Niedrig, Hoch' };
  const controller = { level: 'Low' };
  const ui = await showControls(`<control id="d" name="dropDown" items="\${w.all}" ${selection}/>`, {
    head: '<resourceBundle id="w" filename="w"/>',
    files,
    controller,
  });
  ui.clickAt(...centreOf(ui, 'd'));
  press(ui, 'ArrowDown', 'Enter');
  const events = heard(ui, DropDownSelectionChangedEvent);
  await ui.nifty.setLocale('de');
  await ui.advance(32);
  expect([ui.texts(), ui.control('d', DropDown).getSelectedIndex(), events]).toEqual([['Hoch'], 1, []]);
  expect(controller.level).toBe(selection ? 'Hoch' : 'Low');
});
