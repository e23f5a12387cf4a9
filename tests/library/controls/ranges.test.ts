import { ProgressBar, Scrollbar, ScrollbarChangedEvent, Slider, SliderBuilder, SliderChangedEvent } from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { showControls } from '../../support/ui.js';

/** The track runs from 23 to 138, and leaves the 15 px thumb 100 px to travel. */
const slider = (more = '') => `<control id="s" name="horizontalSlider" width="161" align="left" ${more}/>`;

function record(ui, type) {
  const values = [];
  ui.nifty.subscribe('s', type, (_, { value }) => values.push(value));
  return values;
}

describe('slider', () => {
  test('the thumb is dragged from where it was gripped, and stops at the ends', async () => {
    const ui = await showControls(slider('initial="20"'));
    const values = record(ui, SliderChangedEvent);
    ui.pointer.move(45, 10);
    ui.pointer.down();
    ui.pointer.move(75, 200);
    ui.pointer.move(399, 10);
    ui.pointer.up();
    expect(values).toEqual([50, 100]);
    expect(ui.box('s#position')).toEqual([123, 4, 15, 15]);
  });

  test('a press on the track brings the thumb there, and a held button repeats after a pause', async () => {
    const ui = await showControls(slider('buttonStepSize="5"'));
    const values = record(ui, SliderChangedEvent);
    ui.clickAt(70, 2);
    ui.pointer.move(150, 10);
    ui.pointer.down();
    await ui.advance(250);
    expect(values).toEqual([40, 45]);
    await ui.advance(300);
    expect(values).toEqual([40, 45, 50, 55]);
  });

  test('keys move it, and past its end or across it they move the focus', async () => {
    const ui = await showControls(`${slider()}<control id="b" name="button" align="right"/>`);
    const values = record(ui, SliderChangedEvent);
    for (const key of ['ArrowRight', 'Shift+ArrowRight', 'GamepadLeft', 'Home', 'End']) ui.keyboard.press(key);
    expect(values).toEqual([25, 26, 1, 0, 100]);
    ui.keyboard.press('GamepadDown');
    expect(ui.focusedId()).toBe('b');
  });

  test('the wheel moves only a slider that has the focus', async () => {
    const ui = await showControls(`${slider()}<control name="button"/>`);
    ui.pointer.move(80, 10);
    ui.pointer.wheel(0, 100);
    ui.keyboard.press('Tab');
    ui.pointer.wheel(0, 100);
    expect(ui.control('s', Slider).getValue()).toBe(25);
  });

  test('its value binds both ways, without float noise', async () => {
    const controller = { volume: -0.3 };
    const ui = await showControls(
      slider('min="-0.3" max="1" stepSize="0.1" buttonStepSize="0.3" value="${BIND.volume}"'),
      {
        controller,
      },
    );
    ui.keyboard.press('ArrowRight');
    expect(controller.volume).toBe(0);
    ui.keyboard.press('ArrowRight');
    expect(controller.volume).toBe(0.3);
    controller.volume = 7;
    await ui.advance(0);
    expect([ui.control('s', Slider).getValue(), controller.volume]).toEqual([1, 7]);
  });

  test('code sets its limits, and the thumb follows a resize', async () => {
    const ui = await showControls('');
    const control = new SliderBuilder('s', true).height(161).build(ui.element('layer')).getNiftyControl(Slider);
    control.setup(10, 50, 43, 5, 10);
    expect(control.getValue()).toBe(45);
    control.setMax(30);
    control.setValue(Number.NaN);
    control.element.setHeight(261);
    expect([control.getValue(), ui.box('s#position')[1]]).toEqual([30, 223]);
  });

  test("a game's own definition works, with Nifty's handlers or with parts missing", async () => {
    const head = `
      <controlDefinition name="mine" controller="de.lessvoid.nifty.controls.slider.SliderControl">
        <panel childLayout="horizontal" height="20">
          <panel width="20"><interact onClickRepeat="upClick()"/></panel>
          <panel id="#background" childLayout="absolute"><panel id="#position" width="10" height="20"/></panel>
        </panel>
      </controlDefinition>
      <controlDefinition name="bare" controller="SliderControl"><panel visibleToMouse="true"/></controlDefinition>`;
    const ui = await showControls('<control id="s" name="mine" initial="50"/><control name="bare"/>', { head });
    ui.clickAt(5, 5);
    ui.clickAt(5, 100);
    expect(ui.control('s', Slider).getValue()).toBe(25);
  });
});

describe('scrollbar', () => {
  const bar =
    '<control id="s" name="verticalScrollbar" align="left" height="246" worldMax="1000" worldPageSize="250" pageStepSize="200" buttonStepSize="10"/>';

  test('its thumb shows the page, and track, buttons and thumb move it', async () => {
    const ui = await showControls(bar);
    const values = record(ui, ScrollbarChangedEvent);
    expect(ui.box('s#position')).toEqual([8, 23, 7, 50]);
    ui.clickAt(10, 200);
    ui.clickAt(10, 10);
    ui.pointer.move(2, 80);
    ui.pointer.down();
    ui.pointer.move(2, 299);
    expect(values).toEqual([200, 190, 750]);
  });

  test('keys move it, and a smaller world pulls it back', async () => {
    const ui = await showControls(bar);
    const values = record(ui, ScrollbarChangedEvent);
    for (const key of ['ArrowDown', 'PageDown', 'End']) ui.keyboard.press(key);
    ui.control('s', Scrollbar).setWorldMax(300);
    expect(values).toEqual([10, 210, 750, 50]);
  });
});

test('a progress bar follows its value, within its limits', async () => {
  const controller = { health: 15 };
  const ui = await showControls('<control id="p" name="progressBar" min="10" max="30" value="${BIND.health}"/>', {
    controller,
  });
  expect(ui.box('p#fill')[2]).toBe(100);
  controller.health = 99;
  await ui.advance(0);
  expect([ui.box('p#fill')[2], ui.control('p', ProgressBar).getValue()]).toEqual([400, 30]);
  ui.control('p', ProgressBar).setValue(10);
  expect(ui.box('p#fill')[2]).toBe(0);
});

test('a progress bar is round only for as long as it fills in a circle', async () => {
  const controller = { way: 'up' };
  const ui = await showControls('<control id="bar" name="progressBar" height="40" fillDirection="${= way}"/>', {
    controller,
  });
  const straight = ui.paint();
  for (const way of ['clockwise', 'up']) {
    controller.way = way;
    await ui.advance(0);
    expect(JSON.stringify(ui.paint()) === JSON.stringify(straight)).toBe(way === 'up');
  }
});
