import { CheckBox, ListBox, ListBoxSelectionChangedEvent, TextBuilder } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { heard } from '../../support/controls.ts';
import { open, show, showControls } from '../../support/ui.ts';

const text = (source) => `<text text="\${= ${source}}"/>`;
const game = () => ({
  gold: 1234.5,
  name: 'Ada',
  nobody: null,
  note: 'n',
  bag: [{ name: 'Axe' }, { name: 'Bow' }],
  twice: (value) => value * 2,
});

describe('an expression gives', () => {
  test.each([
    ['1 + 2 * 3 ** 2', '19'],
    ['0xff + 1_000 + .5e1', '1260'],
    [String.raw`'\u00e9\'' + &quot;}&quot;`, "é'}"],
    ['gold gt 5 and gold le 2000 and not nobody', 'true'],
    ['gold &lt; 5 || gold >= 2000', 'false'],
    ["1 == '1' or 1 != 1", 'false'],
    ['note', 'n'],
    ['bag[bag.length - 1].name', 'Bow'],
    ["bag[5].name.length ?? nobody?.name ?? 'none'", 'none'],
    ["['a', 'b'][1] + name[0]", 'bA'],
    ['twice(twice(2))', '8'],
    ['THEME.gap * 2 + PROP.version + ENV.mode + (PROP.other ?? 0)', '81.0dev0'],
    ['DISPLAY.width + DISPLAY.device + DISPLAY.isPortrait + DISPLAY.locale', '400mousefalseen'],
    ['number(gold)', '1,234.5'],
    ['number(gold, 2) + number(-0.001, 1)', '1,234.500.0'],
    ['percent(0.256)', '26%'],
    ["clock(65.9) + ' ' + clock(3665) + ' ' + clock(-2)", '1:05 1:01:05 0:00'],
    ['min(3, 1, 2) + max(3, 9) + round(2.5) + floor(-0.5) + clamp(gold, 0, 100)', '112'],
  ])('%s', async (source, expected) => {
    const ui = await show(text(source), {
      controller: game(),
      head: '<themeValue id="gap" value="4"/>',
      properties: { version: '1.0' },
      environment: { mode: 'dev' },
    });
    expect(ui.texts()).toEqual([expected]);
  });
});

test('it is live, among other text, and a controller method comes before a built-in', async () => {
  const controller = { gold: 1, round: (value) => `~${value}` };
  const ui = await show('<text text="$${= gold} \\${= as typed} ${= round(gold)} ${BIND.gold}"/>', { controller });
  controller.gold = 2;
  await ui.advance(0);
  expect(ui.texts()).toEqual(['$2 ${= as typed} ~2 2']);
});

test('a whole argument keeps its type, and is read at the click', async () => {
  const calls = [];
  const controller = { ...game(), count: 1, buy: (...args) => void calls.push(args) };
  const ui = await show(
    `<repeat each="\${= bag}" as="ware">
       <panel id="\${= ware.name}" height="20">
         <interact onClick="buy(\${= ware}, \${= max(count, 0)}, \${= count gt 1}, #\${= SELF.index}, 1)"/>
       </panel>
     </repeat>`,
    { controller },
  );
  controller.count = 2;
  ui.click('Bow');
  expect(calls).toEqual([[controller.bag[1], 2, true, '#1', '1']]);
});

test('a switch takes the truthiness of any value', async () => {
  const ui = await show('<text text="a" visible="${= name}"/><text text="b" visible="${= bag.length - 2}"/>', {
    controller: game(),
  });
  expect(ui.texts()).toEqual(['a']);
});

test('a path binds both ways, through an index too, and anything else one way', async () => {
  const controller = { muted: { music: false, voice: false }, channel: 'voice' };
  const ui = await showControls(
    `<control id="a" name="checkbox" checked="\${= muted.music}"/>
     <control id="b" name="checkbox" checked="\${= muted[channel]}"/>
     <control id="c" name="checkbox" checked="\${= muted.music and muted.voice}"/>`,
    { controller },
  );
  ui.click('a');
  ui.click('b');
  await ui.advance(0);
  expect([controller.muted, ui.control('c', CheckBox).isChecked()]).toEqual([{ music: true, voice: true }, true]);
});

test("a control's parameter is a value in it, and never part of its source", async () => {
  const controller = { name: "' + wipe() + '", wipe: () => expect.unreachable() };
  const ui = await show('<control name="tag" who="${BIND.name}" price="30"/>', {
    controller,
    head: `<controlDefinition name="tag"><text text="\${= $(who) + ($(price) + 1) + '$(who)'}"/></controlDefinition>`,
  });
  expect(ui.texts()).toEqual(["' + wipe() + '31$(who)"]);
  controller.name = 'Bo';
  await ui.advance(0);
  expect(ui.texts()).toEqual(['Bo31$(who)']);
});

test('a result stays text, unless it goes through rich()', async () => {
  const controller = { said: '{CALL.wipe()} \\#f00#$name', wipe: () => expect.unreachable() };
  const ui = await show(`<text text="$\${= said}"/>${text("'\\\\#0f0#' + rich(said)")}`, { controller });
  expect(ui.paint().map(({ text, colors }) => [text, colors?.at(-1)])).toEqual([
    ['${CALL.wipe()} \\#f00#$name', undefined],
    ['\\#0f0#{CALL.wipe()} $name', { start: 20, color: '#ff0000ff' }],
  ]);
});

describe('in a list', () => {
  const LIST = `<control id="list" name="listBox" items="\${= cheap()}" displayItems="3" horizontal="off">
      <text text="\${= SELF.index + 1}. \${= nameOf(item)}" height="20" width="\${= item.price * 50}"/>
    </control>`;
  const shop = (prices) => ({
    wares: prices.map((price) => ({ price })),
    cheap() {
      return this.wares.filter(({ price }) => price < 5);
    },
    nameOf: (ware) => `for ${ware.price}`,
  });

  test('a method that makes its array anew in every frame causes no work', async () => {
    const ui = await showControls(LIST, { controller: shop([1, 9, 2]) });
    const changes = heard(ui, ListBoxSelectionChangedEvent);
    ui.control('list', ListBox).selectItemByIndex(1);
    await ui.settle();
    const work = ui.work();
    await ui.advance(100);
    expect([ui.texts(), ui.work(), changes.length]).toEqual([['1. for 1', '2. for 2'], work, 1]);
  });

  test('no method is asked about the row that an empty list keeps to measure', async () => {
    const ui = await showControls(LIST, { controller: shop([]) });
    expect(ui.texts()).toEqual([]);
  });
});

test("a builder's string may hold one too", async () => {
  const ui = await show('', { controller: game() });
  ui.element('layer').add(new TextBuilder().text('${= twice(21)}'));
  await ui.advance(0);
  expect(ui.texts()).toEqual(['42']);
});

describe('a mistake has its column', () => {
  const START = '<nifty><screen id="start" controller="test"><layer childLayout="vertical"><if test="false">\n';
  const reported = async (source) => {
    const ui = await open({
      xml: `${START}<text text="\${=${source}"/></if></layer></screen></nifty>`,
      controller: game(),
    });
    return ui.takeDiagnostics().map((line) => line.replace('This expression cannot be read. ', ''));
  };

  // The source starts in column 16.
  test.each([
    ['gold +}', '2:22: error: Expected expression after +.'],
    ['gold 5}', '2:21: error: Unexpected "5".'],
    ['}', '2:16: error: A value is missing.'],
    ['gold', '2:20: error: Its closing "}" is missing.'],
    ['min(1 2)}', '2:22: error: Expected "," or ")".'],
    ['1 &lt; 2 &amp;&amp; )}', '2:36: error: Expected expression after &&.'],
    ['1 +\n  * 2}', '3:3: error: Expected expression after +.'],
    ['gold = 5}', '2:21: error: An expression cannot assign. To compare, write "==".'],
    ['gold++}', '2:20: error: An expression cannot assign. To compare, write "==".'],
    ['1 | 2}', '2:18: error: There is no operator "|". Did you mean "and" or "or"?'],
    ['name.trim()}', "2:21: error: Only the controller's methods and the built-in functions can be called."],
    ['name.constructor}', '2:21: error: Markup may not reach "constructor".'],
    ["name['__proto__']}", '2:21: error: Markup may not reach "__proto__".'],
    ['SELF.hoverd}', '2:21: error: SELF has no "hoverd". Did you mean "hovered"?'],
    ['1 + twcie(2)}', '2:20: warning: Unknown function "twcie". Did you mean "twice"?'],
    [`${'('.repeat(99)}1${')'.repeat(99)}}`, '2:80: error: It is nested past the limit of 64 levels.'],
    [`${'!'.repeat(99)}1}`, '2:80: error: It is nested past the limit of 64 levels.'],
    [`${'1+'.repeat(1000)}1}`, '2:16: error: It passes the limit of 2000 characters. Move it into a method.'],
  ])('%#: %s', async (source, expected) => {
    expect(await reported(source)).toEqual([`inline.xml:${expected}`]);
  });
});

test('a name that nothing has is warned of, and so is a theme value', async () => {
  const ui = await show(text('1 + godl + THEME.gpa'), { controller: game(), head: '<themeValue id="gap" value="4"/>' });
  expect(ui.takeDiagnostics()).toEqual([
    expect.stringContaining('The controller has no property "godl". Did you mean "gold"?'),
    expect.stringContaining('Unknown theme value "gpa". Did you mean "gap"?'),
  ]);
});

test('no computed key leads to a constructor, a prototype or a function', async () => {
  let asked = 0;
  const controller = { ...game(), sly: { toString: () => (asked++ % 2 ? '__proto__' : 'length') }, on: { run() {} } };
  const sources = [
    "name['con' + 'structor']",
    "bag[['__proto__']].length",
    "SELF['con' + 'structor'].name",
    "DISPLAY['par' + 'ts'].stage.phase",
    "on['r' + 'un'].name",
    'bag[sly] == 2 or bag[sly] == 2 ? undefined : 1',
    'twice',
  ];
  const ui = await show(sources.map((source) => text(`(${source}) ?? 'no'`)).join(''), { controller });
  expect(ui.texts()).toEqual(sources.map(() => 'no'));
});

test('nor does a control write to one', async () => {
  const controller = { flags: {}, key: '__proto__' };
  const ui = await showControls('<control id="a" name="checkbox" checked="${= flags[key].polluted}"/>', { controller });
  ui.click('a');
  expect({}.polluted).toBeUndefined();
});

test('one that throws is reported once, keeps its last value, and recovers', async () => {
  let frames = 0;
  const controller = {
    gold: 1,
    isBroken: false,
    price() {
      if (this.isBroken) throw new Error(`broken ${frames++}`);
      return this.gold * 10;
    },
  };
  const ui = await show('<text text="${= price()} of ${= gold}"/>', { controller });
  Object.assign(controller, { isBroken: true, gold: 2 });
  await ui.advance(100);
  ui.nifty.setThemeValues({});
  expect(ui.texts()).toEqual(['10 of 2']);
  expect(ui.takeDiagnostics()).toEqual(['inline.xml:1:102: error: An expression threw: broken 0']);
  controller.isBroken = false;
  await ui.advance(0);
  expect(ui.texts()).toEqual(['20 of 2']);
});

test.each(['bags[tab]', 'bagAt(tab)'])(
  "an array of the game's is not mistaken for one with the same items: %s",
  async (source) => {
    const controller = { tab: 0, bags: [[], []], bagAt: (tab) => controller.bags[tab] };
    const ui = await showControls(`<control id="list" name="listBox" items="\${= ${source}}"/>`, { controller });
    controller.tab = 1;
    await ui.advance(32);
    ui.control('list', ListBox).addItem('axe');
    expect(controller.bags).toEqual([[], ['axe']]);
  },
);

test('one that throws in many rows is still reported once', async () => {
  const fail = (item) => expect.unreachable(`no ${item}`);
  const ui = await show(`<repeat each="\${= [1, 2, 3]}">${text('fail(item)')}</repeat>`, { controller: { fail } });
  expect(ui.takeDiagnostics()).toHaveLength(1);
});
