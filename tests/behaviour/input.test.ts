import { ButtonClickedEvent, ElementClickedEvent, ElementHideEvent } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { show, showControls } from '../support/ui.ts';

const target = (interact) => `<panel id="p" height="50"><interact ${interact}/></panel>`;
const button = (id, x, y, more = '') =>
  `<control id="${id}" name="button" x="${x}" y="${y}" ${more}><interact onClick="hit(${id})"/></control>`;

describe('<interact>', () => {
  test('onClickRepeat fires on the press, after 200 ms and then every 100', async () => {
    const ui = await show(target('onClickRepeat="hit(r)"'));
    ui.pointer.move(5, 5);
    ui.pointer.down();
    await ui.advance(350);
    ui.pointer.up();
    await ui.advance(500);
    expect(ui.calls).toHaveLength(3);
  });

  test('drags, moves and the wheel pass their numbers', async () => {
    const ui = await show(target('onSecondaryClickMouseMove="hit()" onMouseOver="hit(over)" onMouseWheel="hit()"'));
    ui.pointer.move(5, 5);
    ui.pointer.wheel(0, -200);
    ui.pointer.down('secondary');
    ui.pointer.move(7, 200);
    expect(ui.calls).toEqual(['over', '-2', '7,200']);
  });

  test('a quick second click is a click unless there is an onMultiClick', async () => {
    const ui = await show(target('onClick="hit(c)"'));
    ui.clickAt(5, 5);
    ui.clickAt(5, 5);
    expect(ui.calls).toEqual(['c', 'c']);
  });

  test('calls go outward through controllers until one returns true', async () => {
    const calls = [];
    const answering = (name, result) => ({ act: () => calls.push(name) && result });
    const controllers = {
      test: answering('screen'),
      outer: answering('outer', true),
      inner: answering('inner', false),
    };
    const body = `<panel controller="outer" childLayout="vertical"><panel controller="inner" childLayout="vertical">${target('onClick="act()"')}</panel></panel>`;
    (await show(body, { controllers })).clickAt(5, 5);
    expect(calls).toEqual(['inner', 'outer']);
  });

  test('a handler can be set and taken away', async () => {
    const ui = await show('<panel id="p"/>');
    ui.element('p').setHandler('onClick', (x, y) => ui.calls.push([x, y]));
    expect(ui.clickAt(3, 4)).toBe(true);
    ui.element('p').setHandler('onClick', undefined);
    expect([ui.clickAt(3, 4), ui.calls]).toEqual([false, [[3, 4]]]);
  });

  test('a controller that throws or rejects is reported with the place, and the next click works', async () => {
    let clicks = 0;
    const controller = { go: () => (++clicks === 1 ? expect.unreachable('now') : Promise.reject(new Error('later'))) };
    const ui = await show(`<panel>\n<interact onClick="go()"/></panel>`, { controller });
    ui.clickAt(5, 5);
    ui.clickAt(5, 5);
    await ui.advance(0);
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringMatching(/^inline.xml:2:11: error: go\(\) threw: .*now/),
      'inline.xml:2:11: error: go() threw: later',
    ]);
  });
});

describe('the pointer', () => {
  test('the game can tell what the UI took, disabled buttons included', async () => {
    const ui = await showControls(button('a', 0, 0) + button('b', 0, 50, 'enabled="false"'), { layout: 'absolute' });
    expect([ui.clickAt(5, 5), ui.clickAt(5, 55), ui.clickAt(300, 200), ui.calls]).toEqual([true, true, false, ['a']]);
  });

  test('a cancelled press releases without a click', async () => {
    const ui = await show(
      '<panel backgroundColor="#fff"><interact onRelease="hit(up)"/><effect><onClick name="changeColor" color="#f00"/></effect></panel>',
    );
    ui.touch.move(5, 5);
    ui.touch.down();
    expect(ui.paint()[0].color).toBe('#ff0000ff');
    ui.touch.cancel();
    ui.touch.up();
    expect([ui.paint()[0].color, ui.calls]).toEqual(['#ffffffff', []]);
  });

  test.each([
    ['moves away', (element) => element.setPosition(200, 0)],
    ['is hidden', (element) => element.hide()],

    ['is removed', (element) => element.markForRemoval()],
  ])('hover under a still pointer passes on when the element %s', async (_, change) => {
    const hoverable = (id) =>
      `<panel id="${id}" x="0" y="0" width="50" height="50"><effect><onHover name="nop" onStartEffect="hit(+${id})" onEndEffect="hit(-${id})"/></effect></panel>`;
    const ui = await show(hoverable('under') + hoverable('over'), { layout: 'absolute' });
    ui.pointer.move(5, 5);
    change(ui.element('over'));
    await ui.advance(0);
    expect(ui.calls).toEqual(['+over', '-over', '+under']);
  });
});

describe('focus', () => {
  const GRID = button('a', 0, 0) + button('b', 200, 0, 'focusDown="a"') + button('c', 0, 100) + button('far', 290, 260);
  const walk = (ui, keys) => keys.map((key) => ui.keyboard.press(key) && ui.focusedId());

  test('moves by geometry, reaches what is not aligned, and takes overrides', async () => {
    const ui = await showControls(GRID, { layout: 'absolute' });
    expect(walk(ui, ['ArrowRight', 'GamepadDown', 'ArrowDown', 'ArrowDown', 'ArrowDown'])).toEqual([
      'b',
      'a',
      'c',
      'far',
      'far',
    ]);
    ui.keyboard.press('GamepadA');
    expect(ui.calls).toEqual(['far']);
  });

  test('moves on from an element that goes', async () => {
    const ui = await showControls(GRID, { layout: 'absolute' });
    ui.element('a').hide();
    expect(ui.focusedId()).toBe('b');
    ui.element('b').markForRemoval();
    expect(ui.focusedId()).toBe('c');
  });

  test('focusableInsertBeforeElementId changes the Tab order', async () => {
    const ui = await showControls(
      button('a', 0, 0) + button('b', 0, 0) + button('c', 0, 0, 'focusableInsertBeforeElementId="b"'),
    );
    expect(walk(ui, ['Tab', 'Tab'])).toEqual(['c', 'b']);
  });

  test('a screen takes keys before and after the focused control, and cancel finds its handler', async () => {
    const seen = [];
    const controller = { keyEvent: (name) => seen.push(name) > 0, hit: (name) => void seen.push(name) };
    const setUp = (nifty) => {
      nifty.registerInputMapping('early', ({ key }) => (key === 'Space' ? 'pause' : undefined));
      nifty.registerInputMapping('late', ({ key }) => (key === 'F1' ? 'help' : undefined));
    };
    const ui = await showControls(`<interact onCancel="hit(back)"/>${button('a', 0, 0)}`, {
      controller,
      setUp,
      screen: 'inputMappingPre="early" inputMapping="late"',
    });
    expect(['Space', 'F1', 'Enter', 'GamepadB', 'x'].map((key) => ui.keyboard.press(key))).toEqual([
      true,
      true,
      true,
      true,
      false,
    ]);
    expect(seen).toEqual(['pause', 'help', 'a', 'back']);
  });
});

describe('events', () => {
  const BODY = button('popup_ok', 0, 0) + button('other', 0, 0);

  test('are subscribed by id or pattern, and by class', async () => {
    const ui = await showControls(BODY);
    const heard = [];
    ui.nifty.subscribe(/^popup_/g, ButtonClickedEvent, (id) => heard.push(id));
    ui.nifty.subscribe('other', ElementClickedEvent, (id, { x, button }) => heard.push(`${id} ${button} ${x}`));
    const stop = ui.nifty.subscribe('other', ElementHideEvent, () => heard.push('hidden'));
    for (const y of [5, 5, 30]) ui.clickAt(9, y);
    stop();
    ui.element('other').hide();
    expect(heard).toEqual(['popup_ok', 'popup_ok', 'other primary 9']);
  });

  test('made during a visit end with it; made in bind, they last', async () => {
    const heard = [];
    const controller = {
      hit() {},
      bind(_, screen) {
        this.screen = screen;
        screen.subscribe('other', ButtonClickedEvent, () => heard.push('bind'));
      },
      onStartScreen() {
        this.screen.subscribe('other', ButtonClickedEvent, () => heard.push('visit'));
      },
    };
    const ui = await showControls(BODY, { controller });
    ui.nifty.gotoScreen('start');
    ui.clickAt(9, 30);
    expect(heard).toEqual(['bind', 'visit']);
  });

  test('a subscriber that throws does not stop the others', async () => {
    const ui = await showControls(BODY);
    ui.element('layer').subscribe(ElementClickedEvent, () => expect.unreachable('oops'));
    ui.clickAt(9, 30);
    expect(ui.calls).toEqual(['other']);
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringMatching(/^inline.xml:1:\d+: error: A subscriber to "other" threw/),
    ]);
  });
});

test('a direction that names a panel enters it, past what focus does not start on', async () => {
  const stop = (id, more = '') => `<panel id="${id}" height="10" focusable="true" ${more}/>`;
  const group = `<panel id="group" childLayout="vertical">${stop('shy', 'autoFocus="false"')}${stop('entry')}</panel>`;
  const ui = await show(stop('from', 'focusRight="group"') + group);
  ui.keyboard.press('ArrowRight');
  expect(ui.focusedId()).toBe('entry');
});
