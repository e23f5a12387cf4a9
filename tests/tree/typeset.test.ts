import { readFileSync } from 'node:fs';
import { Label, ListBox } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { press } from '../support/controls.ts';
import { flatten, show, showControls } from '../support/ui.ts';

const FAMILY = '👨‍👩‍👧';
const lines = (ui) => flatten(ui.layout()).flatMap((node) => node.lines ?? []);
const drawn = (ui, words) => ui.paint().find(({ kind, text }) => kind === 'text' && text === words);
const rich = (text, more = '', inside = '') => `<text id="t" richText="true" text="${text}" ${more}>${inside}</text>`;

describe('rich text', () => {
  test('sizes and images share a baseline, in one paragraph', async () => {
    const ui = await show(rich('a[size=30]B[/size][img=icon.png height=40][color=#f00]c[/color]'));
    const image = ui.paint().find(({ kind }) => kind === 'image');
    // Inter's baseline is 14 px down at 14 px, and 29 px down at 30.
    expect([drawn(ui, 'a').y + 14, drawn(ui, 'B').y + 29, image.y + image.height]).toEqual([40, 40, 40]);
    expect(drawn(ui, 'c')).toMatchObject({ color: '#ff0000ff', x: image.x + 40 });
    expect([ui.box('t')[3], ui.element('t').getText()]).toEqual([47, 'aBc']);
  });

  test('it wraps as the same words do without tags', async () => {
    const tagged = 'The [u]hangar doors[/u] close at da[color=#f00]wn, with[/color] no exceptions';
    for (const width of [40, 90, 150]) {
      const wrap = `wrap="true" width="${width}"`;
      const plain = await show(`<text ${wrap} text="${tagged.replace(/\[.*?\]/g, '')}"/>`);
      expect(lines(await show(rich(tagged, wrap)))).toEqual(lines(plain));
    }
  });

  test('bold and italic use a face where one is known, and are made up otherwise', async () => {
    const ui = await showControls(`<control name="button" richText="true" label="[b]a[/b][i]b[/i]"/>
      ${rich('[b]c[/b][i]d[/i]', 'font="NovaSquare.woff2#size=20&amp;italic=Inter.woff2"')}`);
    const faces = [...'abcd'].map((it) => drawn(ui, it)).map((op) => [op.font.split('#')[0], op.bold ?? op.italic]);
    expect(faces).toEqual([
      ['Inter-SemiBold.woff2', undefined],
      ['aurulent-sans-16.fnt', true],
      ['NovaSquare.woff2', true],
      ['Inter.woff2', undefined],
    ]);
  });

  test('tags count in XML and bundles, and not in what the game supplies', async () => {
    const ui = await showControls(
      `${rich("${m.own} ${BIND.name} ${= name} ${= t('m.hi', name)} ${= rich(name)} [lb]b]")}
      <control name="label" id="l" richText="true"/>`,
      {
        head: '<resourceBundle id="m" filename="m"/>',
        files: { 'm.properties': 'own=[b]A[/b]\nhi=[u]{0}[/u]' },
        controller: { name: '[i]x[/i]' },
      },
    );
    ui.control('l', Label).setText('[b]y[/b]');
    expect(lines(ui)).toEqual(['A [i]x[/i] [i]x[/i] [i]x[/i] x [b]', '[b]y[/b]']);
    ui.element('l').setRichText('[b]y[/b]');
    expect(lines(ui)[1]).toBe('y');
  });

  test('a mistake is shown as typed, with one warning at its place', async () => {
    const ui = await show(`\n${rich('[colr=#f00]a[/colr] [size=x]b[/size] [u]c')}`);
    expect(lines(ui)).toEqual(['[colr=#f00]a[/colr] [size=x]b[/size] [u]c']);
    expect(ui.takeDiagnostics()).toEqual([
      'inline.xml:2:36: warning: Unknown tag [colr=#f00]. Did you mean "color"?',
      'inline.xml:2:56: warning: [size=x] is not a tag such as [size=20].',
      'inline.xml:2:73: warning: [u] is never closed. Add [/u].',
    ]);
  });

  test('it works in a hint and in the rows of a list', async () => {
    const ui = await showControls(
      `<control name="listBox" items="\${= items}">${rich('[u]${= item}[/u]')}
        <effect><onHover name="hint" richText="true" hintText="[b]Tip[/b]"/></effect></control>`,
      { controller: { items: ['one'] } },
    );
    ui.pointer.move(5, 5);
    await ui.advance(200);
    expect(ui.texts()).toEqual(['one', 'Tip']);
  });

  test('a wave moves, unless the player prefers reduced motion', async () => {
    for (const reducedMotion of [false, true]) {
      const ui = await show(rich('[wave]ab[/wave]'), { reducedMotion });
      const before = ui.paint()[0].y;
      await ui.advance(100);
      expect(ui.paint()[0].y === before).toBe(reducedMotion);
    }
  });
});

describe('links', () => {
  const LINKS = rich(
    'See [link=a]the first link here[/link] or [link=b]two[/link]',
    'wrap="true" width="120"',
    '<interact onLink="hit()"/>',
  );

  test('take the pointer and a finger on their own words only', async () => {
    const ui = await show(LINKS);
    const [here, or, two] = ['here', ' or ', 'two'].map((words) => drawn(ui, words));
    ui.clickAt(or.x + 8, or.y + 8);
    ui.clickAt(here.x + 4, here.y + 8);
    await ui.advance(16);
    expect(ui.cursor).toBe('pointer');
    ui.touch.move(two.x + 4, two.y + 8);
    ui.touch.down();
    ui.touch.up();
    ui.element('t').disable();
    ui.clickAt(here.x + 4, here.y + 8);
    expect(ui.calls).toEqual(['a', 'b']);
  });

  test('take the focus, and give it up when they go', async () => {
    const ui = await showControls(`<control name="button" id="ok" label="OK"/>${LINKS}`);
    press(ui, 'GamepadDown', 'GamepadA', 'Tab', 'Enter');
    ui.element('t').setText('None');
    await ui.advance(16);
    expect([ui.calls, ui.focusedId()]).toEqual([['a', 'b'], 'ok']);
  });

  test('do nothing until the typewriter has come to them', async () => {
    const inside = '<interact onLink="hit()"/><effect><onActive name="typewriter" speed="10"/></effect>';
    const ui = await show(rich('Go and see [link=a]him[/link]', '', inside));
    const tryIt = async (time) => {
      await ui.advance(time);
      ui.clickAt(ui.box('t')[2] - 5, 8);
      press(ui, 'GamepadDown', 'GamepadA');
      return ui.calls;
    };
    expect(await tryIt(100)).toEqual([]);
    expect(await tryIt(1500)).toEqual(['a', 'a']);
  });

  test('in the rows of a list, take their ids from the items on show', async () => {
    const opened = [];
    const ui = await showControls(
      `<control name="listBox" id="list" displayItems="3" items="\${= items}">
        ${rich('[link=${= item}]${= item}[/link]', '', '<interact onLink="hit()"/>')}</control>`,
      { controller: { items: Array.from({ length: 50 }, (_, index) => `n${index}`), hit: (id) => opened.push(id) } },
    );
    ui.control('list', ListBox).showItemByIndex(40);
    await ui.advance(500);
    const { x, y } = drawn(ui, 'n39');
    ui.clickAt(x + 3, y + 6);
    press(ui, 'GamepadDown', 'GamepadA');
    expect(opened).toEqual(['n39', 'n40']);
  });
});

test.each(['Inter.woff2', 'small.fnt'])('in %s, all shadows and outlines lie behind all glyphs', async (font) => {
  const look = `font="${font}" textOutlineWidth="2" textShadowColor="#f00" textShadowOffsetY="3"`;
  const ui = await show(rich('a[color=#0f0]b[/color]&#10;c', look));
  const ops = ui.paint();
  expect(ops.map(({ kind, text }) => kind + text)).toEqual(
    ['textShadow', 'textOutline', 'text'].flatMap((kind) => [...'abc'].map((letter) => kind + letter)),
  );
  expect([ops[0].y - ops[6].y, ops[4].color, ops[4].spread]).toEqual([3, '#000000ff', 2]);
});

test('an underline is outlined with its letters', async () => {
  const ui = await show(rich('[u]a[/u]', 'textOutlineWidth="2"'));
  const [outline, rule] = ui.paint().filter(({ kind }) => kind === 'rect');
  expect(outline).toMatchObject({ color: '#000000ff', y: rule.y - 2, height: rule.height + 4 });
});

describe('fitting', () => {
  test('an ellipsis cuts no grapheme, and follows the last line that shows', async () => {
    const ui = await show(`<text id="t" textOverflow="ellipsis" text="${`e\u0301${FAMILY}`.repeat(9)}"/>
      <text wrap="true" width="80" maxLines="2" textOverflow="ellipsis" text="one two three four five six"/>`);
    for (let width = 40; width < 90; width += 3) {
      ui.element('t').setWidth(width);
      expect(lines(ui)[0]).toMatch(new RegExp(`^(e\u0301|${FAMILY})+…$`));
    }
    expect([lines(ui).slice(1), await ui.findOverflow()]).toEqual([['one two', 'three four…'], []]);
  });

  test('shrinking stops at its least size, and findOverflow tells what is left', async () => {
    const ui = await show(`<text id="fits" width="80" textOverflow="shrink" text="Shrink me now"/>
      <text id="least" width="20" textOverflow="shrink" text="Shrink me now"/>
      <text id="cut" wrap="true" width="80" maxLines="1" text="one two three four"/>`);
    expect(ui.paint().map(({ font }) => font.split('=')[1])).toEqual(['11', '7', '14']);
    expect((await ui.findOverflow()).map(({ id }) => id)).toEqual(['least', 'cut']);
  });

  test.each(['ltr', 'rtl'])('a text with no width fits its button or panel, in %s', async (direction) => {
    const words = 'Sell everything in the bag';
    const ui = await showControls(`<panel childLayout="vertical" layoutDirection="${direction}">
      <control name="button" id="b" padding="0,8" textOverflow="ellipsis" label="${words}"/>
      <control name="button" textOverflow="shrink" label="${words}"/>
      <panel childLayout="horizontal" width="100"><panel width="50"/><text textOverflow="ellipsis" text="${words}"/></panel></panel>`);
    expect([lines(ui), await ui.findOverflow()]).toEqual([['Sell everyth…', words, 'Sell e…'], []]);
    ui.element('b').setWidth(200);
    expect(ui.texts()[0]).toBe(words);
  });
});

describe('the typewriter', () => {
  const typed = (event, more = '') =>
    `<text id="t" text="\${= line}" ${more}><effect><${event} name="typewriter" speed="10" onEndEffect="hit(end)"/></effect></text>`;
  const speaker = (line) => ({
    line,
    ends: 0,
    hit() {
      this.ends++;
    },
  });

  test.each(['', 'textOutlineWidth="1"'])('counts graphemes, and moves nothing: %s', async (more) => {
    const controller = speaker(`He\u0301${FAMILY}lo you`);
    const ui = await show(typed('onActive', more), { controller });
    await ui.advance(320);
    const early = drawn(ui, `He\u0301${FAMILY}`);
    expect([controller.ends, lines(ui)]).toEqual([0, [controller.line]]);
    await ui.advance(600);
    expect([controller.ends, drawn(ui, controller.line).x]).toEqual([1, early.x]);
  });

  test.each([100, 2000])('stopEffect after %i ms completes it for good', async (time) => {
    const controller = speaker('Hello');
    const ui = await show(typed('onActive'), { controller });
    await ui.advance(time);
    ui.element('t').stopEffect('onActive');
    expect(controller.ends).toBe(1);
    ui.element('t').setAttribute('textReveal', '100%');
    await ui.advance(16);
    expect(ui.texts()).toEqual(['Hello']);
  });

  test('a hover that was cut short types again the next time', async () => {
    const ui = await show(typed('onHover'), { controller: speaker('Hello') });
    for (const x of [5, 300, 5]) {
      ui.pointer.move(x, 5);
      await ui.advance(250);
    }
    expect(ui.texts()).toEqual(['He']);
  });

  test('textReveal takes a count or a share', async () => {
    const ui = await show('<text text="abcd" textReveal="3"/><text text="abcd" textReveal="50%"/>');
    expect(ui.texts()).toEqual(['abc', 'ab']);
  });
});

describe('scripts', () => {
  /** The lines at many widths. The machine's fonts decide where they break, but not where they may. */
  async function wrapped(text) {
    const widths = Array.from({ length: 20 }, (_, step) => 90 + 5 * step);
    const ui = await show(widths.map((width) => `<text wrap="true" width="${width}" text="${text}"/>`).join(''));
    expect(lines(ui).join('')).toBe(text.repeat(widths.length));
    expect(lines(ui).length).toBeGreaterThan(1.5 * widths.length);
    return lines(ui);
  }

  test('Japanese lines keep their forbidden starts and ends', async () => {
    const all = await wrapped('勇者は「炎の剣」を手に入れた。さあ、北の（洞窟）へ向かおう！');
    expect(all.filter((line) => /^[。、」）！]|[「（]$/.test(line))).toEqual([]);
  });

  test('Thai breaks between words', async () => {
    const words = ['ภาษา', 'ไทย', 'เป็น', 'ภาษา', 'ที่', 'สวยงาม', 'และ', 'เรียน', 'สนุก'];
    const whole = new RegExp(`^(${words.join('|')})+$`);
    expect((await wrapped(words.join('').repeat(2))).filter((line) => !whole.test(line))).toEqual([]);
  });

  test('Arabic letters stay joined across a tag, and while they are typed', async () => {
    const font = 'font="Arabic.woff2#size=40"';
    const ui = await show(
      `<text id="whole" ${font} text="سيف"/>${rich('س[color=#f00]ي[/color]ف', font)}
      <text ${font} textReveal="1" text="سيف"/>`,
      { files: { 'Arabic.woff2': readFileSync('demo/gallery/fonts/Arabic.woff2') } },
    );
    const [, , , first, typed] = ui.paint();
    expect(Math.abs(ui.box('t')[2] - ui.box('whole')[2])).toBeLessThanOrEqual(1);
    expect(typed.text).toBe(first.text);
  });

  test.each([
    ['abc אבג דהו 123 def', '', 'abc |123| |דהו| |אבג| def'],
    ['אבג abc (דהו).', '', '.|(|דהו|)| |abc| |אבג'],
    ['abc def!', 'textDirection="rtl"', '!|abc def'],
    ['אבג abc!', 'textDirection="ltr"', 'אבג| abc!'],
    ['سيف 60 [u]Ember[/u]', '', 'Ember| |60| |سيف'],
  ])('%s %s is drawn in the order that Unicode gives', async (text, more, fromTheLeft) => {
    const ui = await show(rich(text, more));
    expect([ui.texts().join('|'), lines(ui)]).toEqual([fromTheLeft, [text.replace(/\[.*?\]/g, '')]]);
  });
});
