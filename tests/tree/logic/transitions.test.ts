import { EffectBuilder, ListBox, PanelBuilder, ProgressBar, Slider } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { show, showControls } from '../../support/ui.ts';

/** Lets the change be seen, and then some time pass. */
async function after(ui, milliseconds) {
  await ui.advance(0);
  await ui.advance(milliseconds);
}

describe('a transition', () => {
  const BAR = '<panel id="bar" width="${= size}" height="9" transition="width 200, padding 200"/>';
  const widthOf = (ui) => ui.box('bar')[2];

  test('glides from where it is to each new value, but not to the first', async () => {
    const controller = { size: 100 };
    const ui = await show(BAR, { controller });
    const widths = [widthOf(ui)];
    for (const [size, time] of [
      [200, 100],
      [50, 100],
      [50, 100],
    ]) {
      controller.size = size;
      await after(ui, time);
      widths.push(widthOf(ui));
    }
    expect(widths).toEqual([100, 150, 100, 50]);
  });

  test.each([
    ['code', (ui) => ui.element('bar').setWidth(200)],
    ['a style', (ui) => ui.element('bar').setStyle('wide')],
    ['the theme', (ui) => ui.nifty.setThemeValues({ size: '200' })],
    ['a <when>', (ui) => ui.pointer.move(5, 5)],
  ])('follows %s', async (_, change) => {
    const ui = await show('<panel id="bar" style="bar" height="9"/>', {
      head: `<themeValue id="size" value="100"/>
        <style id="bar">
          <attributes width="\${THEME.size}" transition="width 200 easeIn"/><when test="\${= SELF.hovered}" width="200"/>
        </style>
        <style id="wide" base="bar"><attributes width="200"/></style>`,
    });
    change(ui);
    await after(ui, 100);
    expect(widthOf(ui)).toBe(113);
    await ui.settle();
    expect(widthOf(ui)).toBe(200);
  });

  test('of a colour causes no layout, and fades one that was not set', async () => {
    const ui = await show('<panel id="bar" height="9" transition="backgroundColor 100"/>');
    const { arranged } = ui.work();
    const colors = [];
    for (const color of ['#f00', '#f00', '#00f']) {
      ui.element('bar').setAttribute('backgroundColor', color);
      await after(ui, 50);
      colors.push(ui.paint()[0].color);
    }
    expect([colors, ui.work().arranged]).toEqual([['#ff000080', '#ff0000ff', '#800080ff'], arranged]);
  });

  test('takes lists of sides, and jumps between units', async () => {
    const ui = await show(BAR, { controller: { size: 100 } });
    ui.element('bar').setAttribute('padding', '4,8');
    ui.element('bar').setWidth('50%');
    await after(ui, 100);
    expect([widthOf(ui), ui.element('bar').internals.innerBox]).toEqual([200, { x: 4, y: 2, width: 192, height: 5 }]);
  });

  test("reaches a control's value, the parts that take a parameter, and a number on show", async () => {
    const controller = { hp: 20 };
    const ui = await showControls(
      `<control id="hp" name="progressBar" value="\${= hp}" transition="value 100"/>
       <control name="meter" fill="\${= hp}" transition="fill 100"/>
       <text text="\${= hp}" transition="text 100"/>`,
      {
        controller,
        head: '<controlDefinition name="meter"><panel childLayout="vertical"><panel id="bar" width="$fill" height="5"/></panel></controlDefinition>',
      },
    );
    controller.hp = 71;
    await after(ui, 40);
    expect([ui.control('hp', ProgressBar).getValue(), widthOf(ui), ui.texts()]).toEqual([40.4, 40, ['40']]);
  });

  test.each([
    ['en', '1,200'],
    ['de', '1.200'],
  ])('counts in the signs of the locale %s', async (locale, halfway) => {
    const controller = { gold: 900 };
    const ui = await show('<text text="${= number(gold)}" transition="text 100"/>', { controller, locale });
    controller.gold = 1500;
    await after(ui, 50);
    expect(ui.texts()).toEqual([halfway]);
  });

  test('of a counter gets on although its target changes in every frame', async () => {
    const controller = { gold: 0 };
    const ui = await show('<text text="${= gold}" transition="text 400"/>', { controller });
    for (let frame = 0; frame < 150; frame++) {
      controller.gold = 10 + (frame % 2);
      await ui.advance(16);
    }
    expect(ui.texts()[0]).toMatch(/^1[01]$/);
  });

  test('ends when the player moves the control', async () => {
    const controller = { volume: 70 };
    const ui = await showControls(
      '<control id="volume" name="horizontalSlider" buttonStepSize="10" value="${= volume}" transition="value 200"/>',
      { controller },
    );
    controller.volume = 0;
    await after(ui, 100);
    ui.keyboard.press('ArrowRight');
    await ui.settle();
    expect([ui.control('volume', Slider).getValue(), controller.volume]).toEqual([45, 45]);
  });

  test('does not hide an overflow from findOverflow', async () => {
    const ui = await show(
      '<text text="Quite a long caption" width="300" transition="width 200"><when test="${= DISPLAY.width lt 350}" width="50"/></text>',
    );
    expect(await ui.findOverflow({ sizes: [[320, 300]] })).toHaveLength(1);
  });

  test('is short under reduced motion', async () => {
    const controller = { size: 100 };
    const ui = await show(BAR, { controller, reducedMotion: true });
    controller.size = 200;
    await after(ui, 64);
    expect(widthOf(ui)).toBe(200);
  });

  test('that cannot be read is warned of, unless a control has the word as its own parameter', async () => {
    const ui = await show('<panel transition="width, widht 9, x 9 bakOut"/><control name="page" transition="wipe"/>', {
      head: '<controlDefinition name="page"><text text="$transition"/></controlDefinition>',
    });
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringContaining('"width" is not a transition such as'),
      expect.stringContaining('There is no attribute "widht" to glide. Did you mean "width"?'),
      expect.stringContaining('Unknown easing "bakOut". Did you mean "backOut"?'),
    ]);
  });
});

describe('onTrue and onChange', () => {
  const logged = (event) => `<${event} name="nop" length="100" onStartEffect="start()" onEndEffect="end()"/>`;
  const logger = (values) => {
    const log = [];
    return { ...values, log, start: () => void log.push('start'), end: () => void log.push('end') };
  };

  test('onTrue holds while its test does', async () => {
    const controller = { hp: 10 };
    const ui = await show(
      '<panel height="9"><effect><onTrue test="${= hp lt 20}" name="colorBar" color="#f00"/></effect></panel>',
      { controller },
    );
    const drawn = [];
    for (const hp of [10, 5, 50, 1]) {
      controller.hp = hp;
      await after(ui, 1500);
      drawn.push(ui.paint().length);
    }
    expect(drawn).toEqual([1, 1, 0, 1]);
  });

  test('onChange starts anew at each change, but not at the first value, nor for what changed while it was hidden', async () => {
    const controller = logger({ gold: 1 });
    const ui = await show(`<panel id="box"><effect>${logged('onChange value="${= gold}"')}</effect></panel>`, {
      controller,
    });
    for (const gold of [1, 2, 3]) {
      controller.gold = gold;
      await after(ui, 50);
    }
    await ui.settle();
    ui.element('box').hide();
    controller.gold = 4;
    await after(ui, 0);
    ui.element('box').show();
    await ui.settle();
    expect(controller.log).toEqual(['start', 'end', 'start', 'end']);
  });

  test("a list's row that is given another item neither glides nor plays, but one whose item changes does", async () => {
    const controller = logger({ units: Array.from({ length: 40 }, (_, index) => ({ hp: 10 + index })) });
    const ui = await showControls(
      `<control id="list" name="listBox" items="\${= units}" displayItems="2" horizontal="off">
         <text text="\${= item.hp}" height="20" transition="text 100"><effect>${logged('onChange value="${= item.hp}"')}</effect></text>
       </control>`,
      { controller },
    );
    ui.control('list', ListBox).showItemByIndex(21);
    await after(ui, 16);
    expect([ui.texts().slice(0, 2), controller.log]).toEqual([['30', '31'], []]);
    controller.units[20].hp = 50;
    controller.units = controller.units.with(21, { hp: 51 });
    await after(ui, 50);
    expect([ui.texts().slice(0, 2), controller.log]).toEqual([
      ['40', '41'],
      ['start', 'start'],
    ]);
  });

  test('builders have both with functions', async () => {
    const ui = await show('');
    let hp = 30;
    const effect = (name) => new EffectBuilder('nop').onStartEffectCallback(`hit(${name})`);
    ui.element('layer').add(
      new PanelBuilder().onTrueEffect(() => hp < 20, effect('low')).onChangeEffect(() => hp, effect('hp')),
    );
    for (hp of [30, 25, 10, 5]) await ui.advance(16);
    expect(ui.calls).toEqual(['hp', 'low', 'hp', 'hp']);
  });
});
