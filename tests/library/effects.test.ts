import { defineEffect, EffectBuilder, HoverEffectBuilder, ImageBuilder, PanelBuilder, parameter } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { show, showControls } from '../support/ui.ts';

const BOX = 'id="box" x="100" y="100" width="80" height="40"';
const SOUNDS = '<registerSound id="click" filename="click.wav"/><registerMusic id="theme" filename="theme.wav"/>';

/** One element at 100,100, 80×40, with effects, and whatever follows it. */
function withEffects(
  effects,
  { tag = 'panel', attributes = 'backgroundColor="#f00"', inside = '', after = '', ...options } = {},
) {
  return show(`<${tag} ${BOX} ${attributes}><effect>${effects}</effect>${inside}</${tag}>${after}`, {
    layout: 'absolute',
    ...options,
  });
}
const asText = { tag: 'text', attributes: 'font="small.fnt" text="Blast"' };

async function paintAt(milliseconds, effects, options) {
  const ui = await withEffects(effects, options);
  await ui.advance(milliseconds);
  return ui.paint();
}

describe('what each effect draws', () => {
  test.each([
    [
      'move from a position',
      500,
      '<onActive name="move" mode="fromPosition" targetElement="layer" length="1000"/>',
      [{ x: 50, y: 50 }],
    ],
    [
      'move with an easing',
      500,
      '<onActive name="move" mode="toOffset" offsetX="80" easing="easeOut" length="1000"/>',
      [{ x: 170 }],
    ],
    [
      'scale',
      500,
      '<onActive name="scale" start="1" end="3" length="1000"/>',
      [{ x: 60, y: 80, width: 160, height: 80 }],
    ],
    ['scale about a pivot', 0, '<onActive name="scale" end="2" pivotX="0" pivotY="100%"/>', [{ x: 100, y: 60 }]],
    ['rotate', 0, '<onActive name="rotate" end="90"/>', [{ rotations: [{ x: 140, y: 120, angle: Math.PI / 2 }] }]],
    ['blendMode', 0, '<onActive name="blendMode" blendMode="multiply"/>', [{ blendMode: 'multiply' }]],
    [
      'restyle',
      500,
      '<onActive name="restyle" backgroundColor="#00f" borderRadius="8" length="1000"/>',
      [{ color: '#800080ff', radius: 4 }],
    ],
    [
      'two fades multiply',
      0,
      '<onActive name="fade" end="#80"/><onActive name="fade" end="#80"/>',
      [{ color: '#ff000040' }],
    ],
    [
      'pulsate with changeColorOnly',
      500,
      '<onActive name="pulsate" endColor="#0f0" changeColorOnly="true"/>',
      [{ color: '#00ff00ff' }],
    ],
    [
      'a reversed pulse that does not cycle',
      1500,
      '<onActive name="colorPulsate" endColor="#0f0" reverse="true" cycle="false"/>',
      [{ color: '#00000000' }],
    ],
    [
      'imageOverlayPulsate',
      500,
      '<onActive name="imageOverlayPulsate" filename="icon.png" period="3000"/>',
      [{ color: '#ffffff7f' }, {}],
    ],
    [
      'an overlay too large for its box',
      0,
      '<onActive name="imageOverlay" filename="icon.png" width="99" hideIfNotEnoughSpace="true"/>',
      [{ kind: 'rect' }],
    ],
    ['oneShot', 0, '<onStartScreen name="alphaHide" oneShot="true"/>', [{ color: '#ff0000ff' }]],
    [
      'renderElement between saveState and restoreState',
      0,
      '<onActive name="saveState"/><onActive name="move" mode="toOffset" offsetX="5"/><onActive name="renderElement"/><onActive name="restoreState"/>',
      [{ x: 105 }, { x: 100 }],
    ],
  ])('%s', async (_, time, effects, ops) => expect(await paintAt(time, effects)).toMatchObject(ops));

  test('changeFont', async () => {
    expect(await paintAt(0, '<onActive name="changeFont" font="large.fnt"/>', asText)).toMatchObject([
      { font: 'large.fnt', y: 107 },
    ]);
  });

  test('textSizePulsate', async () => {
    expect(
      await paintAt(500, '<onActive name="textSizePulsate" startSize="100%" endSize="300%"/>', asText),
    ).toMatchObject([{ scale: 3 }]);
  });

  test("a child's move adds to its parent's", async () => {
    const move = '<onActive name="move" mode="toOffset" offsetX="10"/>';
    const inside = `<panel backgroundColor="#fff"><effect>${move}</effect></panel>`;
    expect(await paintAt(0, move, { attributes: 'childLayout="overlay"', inside })).toMatchObject([{ x: 120 }]);
  });

  test.each([
    ['false', false],
    ['true', true],
  ])('shake with global=%s stays within its distance and ends at rest', async (global, movesOthers) => {
    const after = '<panel x="0" y="0" width="5" height="5" backgroundColor="#fff"/>';
    const ui = await withEffects(`<onStartScreen name="shake" distance="9" global="${global}" length="300"/>`, {
      after,
    });
    const seen = [];
    for (let frame = 0; frame < 10; frame++) seen.push(await ui.advance(16).then(() => ui.paint()));
    expect(new Set(seen.map(([box]) => box.x)).size).toBeGreaterThan(3);
    expect(seen.every(([box]) => Math.abs(box.x - 100) <= 9)).toBe(true);
    expect(seen.some(([, other]) => other.x !== 0)).toBe(movesOthers);
    await ui.settle();
    expect(ui.paint()).toMatchObject([
      { x: 100, y: 100 },
      { x: 0, y: 0 },
    ]);
  });

  test('followMouse stays on the screen', async () => {
    const ui = await withEffects('<onActive name="followMouse"/>');
    ui.pointer.move(10, 290);
    await ui.advance(16);
    expect(ui.paint()).toMatchObject([{ x: 30, y: 260 }]);
  });

  test('hover falls off across an area wider than the element', async () => {
    const ui = await show('', { layout: 'absolute' });
    const effect = new HoverEffectBuilder('imageSize')
      .effectParameter('maxSize', '200%')
      .hoverFalloffType('linear')
      .hoverFalloffConstraint('horizontal')
      .hoverWidth('400%');
    new ImageBuilder()
      .filename('icon.png')
      .x(100)
      .y(100)
      .width(40)
      .height(40)
      .onHoverEffect(effect)
      .build(ui.element('layer'));
    await ui.advance(0);
    const widthAt = (x) => {
      ui.pointer.move(x, 120);
      return ui.paint()[0].width;
    };
    expect([120, 160, 201].map(widthAt)).toEqual([80, 60, 40]);
  });
});

describe('effects that act', () => {
  const other = (effects = '') =>
    `<panel id="other" x="0" y="0" width="9" height="9" focusable="true" backgroundColor="#fff"><effect>${effects}</effect></panel>`;

  test('focus, with the focus events', async () => {
    const after = other('<onGetFocus name="nop" onStartEffect="hit(got)"/><onFocus name="changeColor" color="#0f0"/>');
    const ui = await withEffects(
      '<onHover name="focus" targetElement="#parent#other"/><onLostFocus name="nop" onStartEffect="hit(lost)"/>',
      { attributes: 'focusable="true"', after },
    );
    ui.pointer.move(110, 110);
    expect([ui.focusedId(), ui.calls, ui.paint()[0].color]).toEqual(['other', ['lost', 'got'], '#00ff00ff']);
  });

  test('remote starts the same event elsewhere, and two may name each other', async () => {
    const after = other('<onHover name="changeColor" color="#0f0"/><onHover name="remote" targetElement="box"/>');
    const ui = await withEffects('<onHover name="remote" targetElement="other"/>', { attributes: '', after });
    ui.pointer.move(110, 110);
    expect(ui.paint()[0].color).toBe('#00ff00ff');
    ui.pointer.move(300, 200);
    expect(ui.paint()[0].color).toBe('#ffffffff');
  });

  test('changeMouseCursor', async () => {
    const ui = await withEffects('<onHover name="changeMouseCursor" id="hand"/>', {
      head: '<registerMouseCursor id="hand" filename="icon.png"/>',
    });
    ui.pointer.move(110, 110);
    expect(ui.cursor).toBe('image');
    ui.element('box').hide();
    expect(ui.cursor).toBeUndefined();
  });

  test('hint shows after its delay, and goes with the pointer', async () => {
    const ui = await showControls(
      '<panel height="20"><effect><onHover name="hint" hintText="Opens the map" hintDelay="100"/></effect></panel>',
    );
    ui.pointer.move(5, 5);
    await ui.advance(90);
    expect(ui.texts()).toEqual([]);
    await ui.advance(20);
    expect(ui.texts()).toEqual(['Opens the map']);
    ui.pointer.move(5, 200);
    expect(ui.texts()).toEqual([]);
  });

  test('onEnabled plays when an ancestor is enabled, and onDisabled ends', async () => {
    const ui = await withEffects(
      '<onEnabled name="changeColor" color="#0f0"/><onDisabled name="changeColor" color="#00f"/>',
    );
    const colorAfter = (action) => {
      ui.element('layer')[action]();
      return ui.paint()[0].color;
    };
    expect(['disable', 'enable', 'disable'].map(colorAfter)).toEqual(['#0000ffff', '#00ff00ff', '#0000ffff']);
  });

  test('showing in the middle of hiding keeps the element', async () => {
    const ui = await withEffects('<onHide name="fade" start="#f" end="#0" length="100"/>');
    ui.element('box').hide(() => ui.calls.push('hidden'));
    await ui.advance(50);
    ui.element('box').show();
    await ui.advance(200);
    expect([ui.paint()[0].color, ui.calls]).toEqual(['#ff0000ff', []]);
  });

  test('an added element plays its start effects, and a removed one its end effects', async () => {
    const ui = await show('');
    const fade = new EffectBuilder('fade').length(100).onEndEffectCallback(() => ui.calls.push('faded'));
    const panel = new PanelBuilder()
      .backgroundColor('#fff')
      .onStartScreenEffect(fade)
      .onEndScreenEffect(fade)
      .build(ui.element('layer'));
    expect(ui.paint()[0].color).toBe('#ffffff00');
    await ui.settle();
    panel.markForRemoval(() => ui.calls.push('removed'));
    expect(panel.isRemoved()).toBe(false);
    await ui.settle();
    expect([ui.calls, ui.paint()]).toEqual([['faded', 'faded', 'removed'], []]);
  });
});

describe('sound', () => {
  test("a click's sound plays even if press and release fall in one frame", async () => {
    const ui = await withEffects('<onClick name="playSound" sound="click"/>', { head: SOUNDS });
    ui.clickAt(110, 110);
    expect(ui.sounds).toEqual(['click.wav']);
  });

  test('music carries on rather than starting twice; fadeMusic keeps it and fadeSound ends it', async () => {
    const effects = `<onActive name="playMusic" music="theme"/><onActive name="playMusic" music="theme"/>
      <onStartScreen name="fadeMusic" sound="theme" length="100"/><onCustom name="fadeSound" sound="theme" length="100"/>`;
    const ui = await withEffects(effects, { head: SOUNDS });
    await ui.settle();
    expect([ui.sounds, ui.nifty.getSoundSystem().isPlaying('theme')]).toEqual([['theme.wav'], true]);
    ui.element('box').startEffect('onCustom');
    await ui.settle();
    expect(ui.nifty.getSoundSystem().isPlaying('theme')).toBe(false);
  });

  test('a file that cannot be played is a warning', async () => {
    const ui = await withEffects('<onActive name="playSound" sound="bad"/>', {
      head: '<registerSound id="bad" filename="icon.png"/>',
    });
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('warning: The sound "icon.png" cannot be used')]);
  });
});

test('hit testing follows what is drawn', async () => {
  const ui = await withEffects(
    '<onActive name="move" mode="toOffset" offsetX="100"/><onActive name="rotate" end="90"/>',
    { inside: '<interact onClick="hit(box)"/>' },
  );
  expect([ui.clickAt(140, 120), ui.clickAt(205, 120), ui.clickAt(240, 85)]).toEqual([false, false, true]);
  expect(ui.calls).toEqual(['box']);
});

test('reduced motion shortens movement, and leaves fades alone', async () => {
  const effects =
    '<onStartScreen name="move" direction="left" length="2000"/><onStartScreen name="fade" length="200"/>';
  expect(await paintAt(100, effects, { reducedMotion: true })).toMatchObject([{ x: 100, color: '#ff000080' }]);
});

describe("a game's own effect", () => {
  const underline = defineEffect({
    parameters: { color: parameter.color('#0f0'), thickness: parameter.number(1) },
    create: ({ parameters: { color, thickness } }) => ({
      paint(canvas, { time }) {
        const { x, y, width, height } = canvas.box;
        canvas.fillRect({ x, y: y + height, width: width * time, height: thickness }, color);
      },
    }),
  });

  test('is registered by name, or under the class that <registerEffect> gives', async () => {
    const options = {
      head: '<registerEffect name="line" class="game.Underline"/>',
      setUp: (nifty) => nifty.registerEffect('game.Underline', underline),
    };
    const ops = await paintAt(500, '<onActive name="line" thickness="3" length="1000"/>', options);
    expect(ops[0]).toMatchObject({ y: 140, width: 40, height: 3, color: '#00ff00ff' });
  });

  test('that throws is reported with its place, and the screen goes on', async () => {
    const broken = { create: () => ({ paint: () => expect.unreachable('oops') }) };
    const ui = await withEffects('\n<onStartScreen name="broken" length="50"/>', {
      setUp: (nifty) => nifty.registerEffect('broken', broken),
    });
    await ui.settle();
    expect(ui.takeDiagnostics()).toEqual([
      expect.stringMatching(/^inline.xml:2:1: error: The effect "broken" threw: .*oops/),
    ]);
    expect([ui.paint().length, ui.nifty.getCurrentScreen().isRunning()]).toEqual([1, true]);
  });
});

test.each(['target="view"', ''])(
  'updateScrollpanelPositionToDisplayElement %s scrolls to the element',
  async (target) => {
    const ui = await showControls(`<control id="view" name="scrollPanel" height="100" horizontal="false">
    <panel width="100" childLayout="vertical"><panel height="400"/><panel id="last" height="20">
      <effect><onCustom name="updateScrollpanelPositionToDisplayElement" ${target}/></effect>
    </panel></panel></control>`);
    expect(ui.box('last')[1]).toBe(400);
    ui.element('last').startEffect('onCustom');
    await ui.settle();
    expect(ui.box('last')[1]).toBe(80);
  },
);
