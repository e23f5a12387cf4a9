import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import { HotReloader } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { checkFiles } from '../../src/node/check/check-files.js';
import { folderWith } from '../support/folder.js';
import { screenXml, show, showControls } from '../support/ui.ts';

const [RED, GREEN, BLUE, BLACK] = ['255,0,0', '0,255,0', '0,0,255', '0,0,0'];
const rect = (x, y, w, h) => ({ x, y, w, h });

/** 16×8: a red square, then a green bar over a blue one. */
function page(lowerBar = '#00f') {
  const canvas = createCanvas(16, 8);
  const context = canvas.getContext('2d');
  for (const [color, ...box] of [
    ['#f00', 0, 0, 8, 8],
    ['#0f0', 8, 0, 8, 4],
    [lowerBar, 8, 4, 8, 4],
  ]) {
    context.fillStyle = color;
    context.fillRect(...box);
  }
  return canvas.toBuffer('image/png');
}

const FRAMES = {
  red: { frame: rect(0, 0, 8, 8) },
  bars: { frame: rect(8, 0, 8, 8) },
  blue: { frame: rect(8, 4, 8, 4) },
};
const sheet = (frames = FRAMES, meta = {}, more = {}) =>
  JSON.stringify({ frames, meta: { image: 'page.png', ...meta }, ...more });
const filesOf = (json, others) => ({ 'art/ui.json': json, 'art/page.png': page(), ...others });
const image = (name, more = '') => `<image id="${name}" filename="art/ui.json#${name}" ${more}/>`;
const drawn = (ui) => ui.paint().filter(({ kind }) => kind === 'image');
const shown = (ui) => drawn(ui).map(({ frame }) => frame);

async function colorsAt(ui, ...points) {
  const context = createCanvas(400, 300).getContext('2d');
  context.drawImage(await loadImage(Buffer.from(await ui.png())), 0, 0);
  return points.map(([x, y]) => context.getImageData(x, y, 1, 1).data.slice(0, 3).join());
}

describe('frames', () => {
  test.each([
    ['an object', FRAMES],
    ['an array', Object.entries(FRAMES).map(([filename, frame]) => ({ filename, ...frame }))],
  ])('in %s have their own size, and no neighbour bleeds in', async (_, frames) => {
    const ui = await show(image('red', 'width="80" height="80"') + image('blue'), { files: filesOf(sheet(frames)) });
    expect(ui.box('blue')).toEqual([0, 80, 8, 4]);
    expect(await colorsAt(ui, [79, 10], [79, 70], [4, 80])).toEqual([RED, RED, BLUE]);
  });

  test('are turned back, and get their trimmed margins again', async () => {
    const bars = {
      ...FRAMES.bars,
      rotated: true,
      trimmed: true,
      spriteSourceSize: rect(4, 2, 8, 8),
      sourceSize: { w: 20, h: 10 },
    };
    const ui = await show(image('bars'), { files: filesOf(sheet({ bars })) });
    expect(ui.box('bars')).toEqual([0, 0, 20, 10]);
    // A packer turns clockwise, so the top of the page's frame is the picture's left.
    expect(await colorsAt(ui, [2, 5], [5, 5], [10, 5], [14, 5])).toEqual([BLACK, GREEN, BLUE, BLACK]);
  });

  test.each([
    [{ scale: '2' }, 4],
    [{ scale: 0.5 }, 16],
    [{ image: 'page@2x.png' }, 4],
  ])('with %j are %i wide', async (meta, width) => {
    const ui = await show(image('red'), { files: filesOf(sheet(FRAMES, meta), { 'art/page@2x.png': page() }) });
    expect(ui.box('red')[2]).toBe(width);
  });

  test('come from linked sheets too, and an animation runs over both', async () => {
    const first = sheet(
      { red: FRAMES.red },
      { related_multi_packs: ['more.json'] },
      { animations: { blink: ['red', 'blue'] } },
    );
    const more = sheet({ blue: FRAMES.blue }, { related_multi_packs: ['ui.json'] });
    const ui = await show(image('blink'), { files: filesOf(first, { 'art/more.json': more }) });
    await ui.advance(110);
    expect(shown(ui)).toEqual(['blue']);
  });

  const SLICE = { name: 'box', keys: [{ frame: 0, bounds: rect(0, 0, 8, 8), center: rect(1, 2, 4, 2) }] };
  test.each([
    ['red', { borders: { left: 1, top: 2, right: 3, bottom: 4 } }, {}],
    ['red', { scale9Borders: rect(1, 2, 4, 2) }, {}],
    ['red', {}, { slices: [SLICE] }],
    ['box', {}, { slices: [SLICE] }],
  ])('%s with %j %j is cut into nine', async (name, fields, meta) => {
    const files = filesOf(sheet({ red: { ...FRAMES.red, ...fields } }, meta));
    const ui = await show(image(name, 'width="100" height="50"'), { files });
    expect(drawn(ui).map(({ x, y, width, height }) => [x, y, width, height])[4]).toEqual([1, 2, 96, 44]);
    ui.element(name).setAttribute('imageMode', 'normal');
    expect(drawn(ui)).toHaveLength(1);
  });

  test('work in backgrounds, effects, rich text, list rows and cursors', async () => {
    const controller = { icons: ['red'] };
    const ui = await showControls(
      `<panel height="9" backgroundImage="art/ui.json#bars"><effect><onActive name="imageOverlay" filename="art/ui.json#red" post="true"/></effect></panel>
       <text richText="true" text="a[img=art/ui.json#blue]"/>
       <control name="listBox" items="\${= icons}" horizontal="off" vertical="off"><image filename="art/ui.json#\${= item}"/></control>`,
      { files: filesOf(sheet()), controller, head: '<registerMouseCursor id="hand" filename="art/ui.json#red"/>' },
    );
    expect(shown(ui)).toEqual(['bars', 'red', 'blue', 'red']);
    ui.nifty.setMouseCursor('hand');
    expect(ui.cursor).toBe('image');
  });

  test('of a sheet that has come show without a wait', async () => {
    const ui = await show(image('red'), { files: filesOf(sheet()) });
    ui.element('red').setImage('art/ui.json#blue');
    expect(shown(ui)).toEqual(['blue']);
  });
});

test.each([
  ['forward', 'red bars bars blue red bars bars blue'],
  ['reverse', 'blue bars bars red blue bars bars red'],
  ['pingpong', 'red bars bars blue bars bars red bars'],
  ['pingpong_reverse', 'blue bars bars red bars bars blue bars'],
])('a tag that goes %s plays by its durations, and loops', async (direction, expected) => {
  const frames = Object.entries(FRAMES).map(([filename, frame]) => ({
    filename,
    ...frame,
    duration: filename === 'bars' ? 320 : 160,
  }));
  const ui = await show(image('walk'), {
    files: filesOf(sheet(frames, { frameTags: [{ name: 'walk', from: 0, to: 2, direction }] })),
  });
  await ui.advance(80);
  const seen = [];
  for (let step = 0; step < 8; step++) {
    seen.push(...shown(ui));
    await ui.advance(160);
  }
  expect(seen.join(' ')).toBe(expected);
});

describe('a mistake', () => {
  test.each([
    ['rde', sheet(), /1:\d+: warning: The sheet "art\/ui.json" has no frame or animation "rde"\. Did you mean "red"\?/],
    ['a', sheet({ 'a.png': FRAMES.red }), /Did you mean "a.png"\?/],
    ['red', '{\n"frames": {]', /cannot be used: its JSON is damaged on line 2/],
    ['red', '[]', /it has no "frames"/],
    ['red', sheet(FRAMES, { image: 'gone.png' }), /"art\/gone.png" was not found/],
    ['red', sheet({ red: { frame: rect(9, 0, 8, 8) } }), /lies outside the image, which is 16×8/],
    ['red', sheet({ red: { ...FRAMES.red, borders: { left: 9 } } }), /borders do not fit/],
    ['go', sheet(FRAMES, {}, { animations: { go: ['red', 'x'] } }), /its frame "x" is missing/],
  ])('in %s is told, and the rest works', async (name, json, message) => {
    const ui = await show(`${image(name)}<text text="fine"/>`, { files: filesOf(json) });
    expect(ui.takeDiagnostics()).toEqual([expect.stringMatching(message)]);
    expect([shown(ui), ui.texts()]).toEqual([[], ['fine']]);
  });

  test('of any kind gives a picture with a size, or a diagnostic', async () => {
    const odd = (usual) =>
      fc.oneof({ arbitrary: fc.constant(usual), weight: 4 }, { arbitrary: fc.jsonValue({ maxDepth: 1 }), weight: 1 });
    const box = fc.record({ x: odd(1), y: odd(1), w: odd(4), h: odd(4) });
    const frame = fc.record({
      frame: box,
      rotated: odd(true),
      spriteSourceSize: box,
      sourceSize: box,
      scale9Borders: odd(undefined),
      duration: odd(50),
    });
    const meta = fc.record({
      scale: odd(1),
      frameTags: odd([{ name: 'red', from: 0, to: 0 }]),
      slices: odd([]),
      related_multi_packs: odd([]),
    });
    const load = async (fields, more) => {
      const ui = await show(image('red'), { files: filesOf(sheet({ red: fields }, more)) });
      const problems = ui.takeDiagnostics();
      expect(problems.join()).not.toMatch(/undefined|is not a function|is not iterable/);
      expect(
        drawn(ui)
          .flatMap(({ width, height }) => [width, height])
          .every(Number.isFinite),
      ).toBe(true);
    };
    await fc.assert(fc.asyncProperty(frame, meta, load), { seed: 18, numRuns: 100 });
  });
});

test('a sheet that is named without a frame says how to name one, and a frame that is bound may be empty', async () => {
  const ui = await show('<image filename="art/ui.json"/><image filename="ui#${= icon}"/>', {
    files: filesOf(sheet()),
    aliases: { ui: 'art/ui.json' },
    controller: { icon: '' },
  });
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('is a sheet. Name a frame, as in "art/ui.json#red".')]);
});

test('an edit of a sheet or of its image reaches elements, effects and rich text', async () => {
  const files = filesOf(sheet());
  const overlay = '<effect><onActive name="imageOverlay" filename="art/ui.json#red"/></effect>';
  const ui = await show(
    `${image('red')}<panel width="8" height="8">${overlay}</panel><text richText="true" text="[img=art/ui.json#red]"/>`,
    { files, setUp: (nifty) => HotReloader.of(nifty) },
  );
  const reload = async (file, content) => {
    files[file] = content;
    await HotReloader.of(ui.nifty).reload(file);
    await ui.advance(0);
    return colorsAt(ui, ...drawn(ui).map(({ x, y }) => [x + 2, y + 2]));
  };
  expect(await reload('art/ui.json', sheet({ red: FRAMES.blue }))).toEqual([BLUE, BLUE, BLUE]);
  expect(drawn(ui).map(({ height }) => height)).toEqual([4, 8, 4]);
  expect(await reload('art/page.png', page('#0f0'))).toEqual([GREEN, GREEN, GREEN]);
});

test('the check finds wrong frames wherever they are named, and knows the aliases', async () => {
  const xml = screenXml(
    `<image filename="hero"/><image filename="ui#red"/><image filename="bars"/><image filename="art/ui.json#\${= any}"/>
     <image filename="heor"/><image filename="bras"/><image filename="ui#rde"/>
     <text richText="true" text="[img=art/ui.json#bleu]"/>
     <panel><effect><onHover name="changeImage" active="art/ui.json#rad"/></effect></panel>`,
    { head: '<registerMouseCursor id="hand" filename="art/ui.json#bar"/>' },
  );
  const found = await checkFiles(['a.xml'], {
    roots: [folderWith(filesOf(sheet(), { 'a.xml': xml }))],
    aliases: { hero: 'art/page.png', ui: 'art/ui.json', lost: 'lost.json' },
  });
  expect(found.map(({ message }) => /Did you mean "(.*)"/.exec(message)?.[1] ?? message)).toEqual([
    ...['bars', 'hero', 'bars', 'red', 'blue', 'red'],
    'The sheet "lost.json" was not found in the asset roots. It is among the aliases.',
  ]);
});

test("an animation among the aliases needs its sheet's name, as in Pixi", async () => {
  const ui = await show('<image filename="ui#blink"/><image filename="blink"/>', {
    files: filesOf(sheet(FRAMES, {}, { animations: { blink: ['red', 'blue'] } })),
    aliases: { ui: 'art/ui.json' },
  });
  expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('The image "blink" was not found')]);
});

test("aliases stand in for Pixi's assets, and a texture has its size", async () => {
  const controller = { texture: { isTexture: true, width: 30, height: 20 } };
  const ui = await show(
    `<image id="a" filename="hero"/><image id="b" filename="blue"/><image id="c" filename="ui#red"/><image id="d" filename="\${= texture}"/>`,
    { files: filesOf(sheet()), aliases: { hero: 'art/page.png', ui: 'art/ui.json' }, controller },
  );
  ui.element('a').getParent().setImage(controller.texture);
  expect([...'abcd'].map((id) => ui.box(id).slice(2).join('×'))).toEqual(['16×8', '8×4', '8×8', '30×20']);
  expect(drawn(ui)).toHaveLength(5);
});
