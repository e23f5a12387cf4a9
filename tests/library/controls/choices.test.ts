import {
  ImageSelect,
  ImageSelectBuilder,
  ImageSelectSelectionChangedEvent,
  RadioButton,
  RadioButtonBuilder,
  RadioButtonGroup,
  RadioButtonGroupStateChangedEvent,
  RadioButtonStateChangedEvent,
} from 'pixi-nifty';
import { describe, expect, test } from 'vitest';
import { centreOf, heard, press } from '../../support/controls.ts';
import { showControls } from '../../support/ui.ts';

describe('radio buttons', () => {
  const radios = (group = '', options = {}) =>
    showControls(
      `${['a', 'b', 'c'].map((id) => `<control id="${id}" name="radioButton" group="g"/>`).join('')}
       <control id="g" name="radioButtonGroup" ${group}/>`,
      options,
    );
  const marked = (ui) => ['a', 'b', 'c'].filter((id) => ui.element(`${id}#select`).isVisible());

  test('start at the first, and follow pointer and keys', async () => {
    const ui = await radios();
    const groups = heard(ui, RadioButtonGroupStateChangedEvent, (event) => event.previousSelectedId + event.selectedId);
    const buttons = heard(ui, RadioButtonStateChangedEvent, ({ selected }, id) => `${id} ${selected}`);
    expect(marked(ui)).toEqual(['a']);
    ui.clickAt(...centreOf(ui, 'b'));
    press(ui, 'Enter', 'ArrowDown', 'Enter');
    expect(marked(ui)).toEqual(['c']);
    expect(groups).toEqual(['ab', 'bc']);
    expect(buttons).toEqual(['a false', 'b true', 'b false', 'c true']);
  });

  test('can be left empty where the group allows it', async () => {
    const ui = await radios('allowDeselection="true"');
    expect(marked(ui)).toEqual([]);
    press(ui, 'Space');
    expect(ui.control('a', RadioButton).isActivated()).toBe(true);
    press(ui, 'Space');
    expect(ui.control('g', RadioButtonGroup).getSelectedId()).toBeUndefined();
  });

  test('bind both ways', async () => {
    const controller = { choice: 'b' };
    const ui = await radios('selected="${BIND.choice}"', { controller });
    expect(marked(ui)).toEqual(['b']);
    ui.control('c', RadioButton).select();
    expect(controller.choice).toBe('c');
    controller.choice = 'a';
    await ui.advance(0);
    expect(marked(ui)).toEqual(['a']);
  });

  test('join and leave a live group', async () => {
    const ui = await radios();
    const group = ui.control('g', RadioButtonGroup);
    const added = ui.element('layer').add(new RadioButtonBuilder('d').group('g'));
    group.setSelectedId('d');
    expect([marked(ui), group.getSelectedId()]).toEqual([[], 'd']);
    added.markForRemoval();
    expect(group.getSelectedId()).toBeUndefined();
  });

  test('keep to the group of their own control', async () => {
    const head = `<controlDefinition name="pair"><panel childLayout="horizontal"><control id="#g" name="radioButtonGroup"/>
      <control id="#on" name="radioButton" group="#g"/><control id="#off" name="radioButton" group="#g"/></panel></controlDefinition>`;
    const ui = await showControls('<control id="x" name="pair"/><control id="y" name="pair"/>', { head });
    ui.clickAt(...centreOf(ui, 'y#off'));
    expect(['x#g', 'y#g'].map((id) => ui.control(id, RadioButtonGroup).getSelectedId())).toEqual(['x#on', 'y#off']);
  });

  test('warn of a group that is not there', async () => {
    const ui = await showControls('<control name="radioButton" group="nope"/>');
    expect(ui.takeDiagnostics()).toEqual([expect.stringMatching(/:1:\d+.*No radioButtonGroup has the id "nope"/)]);
  });
});

describe('image select', () => {
  const select = (more = '', options = {}) =>
    showControls(
      `<control id="s" name="imageSelect" width="86" imageWidth="40" imageHeight="40" ${more}
                imageList="icon.png, frame.png,wide.png"/><control id="next" name="button" valign="center"/>`,
      { layout: 'horizontal', ...options },
    );
  const shown = (ui) => ui.paint().find(({ file }) => file?.endsWith('.png'))?.file;

  test('steps with its buttons, and stops at the ends', async () => {
    const ui = await select();
    const indexes = heard(ui, ImageSelectSelectionChangedEvent, ({ selectedIndex }) => selectedIndex);
    for (const id of ['#back', '#forward', '#forward', '#forward', '#back']) ui.clickAt(...centreOf(ui, id));
    expect([indexes, shown(ui)]).toEqual([[1, 2, 1], 'frame.png']);
  });

  test('steps with the keys, and lets the focus go at the end', async () => {
    const ui = await select();
    press(ui, 'ArrowRight', 'ArrowRight');
    expect([shown(ui), ui.focusedId()]).toEqual(['wide.png', 's']);
    press(ui, 'ArrowRight');
    expect(ui.focusedId()).toBe('next');
    press(ui, 'ArrowLeft', 'GamepadA');
    expect(shown(ui)).toBe('icon.png');
  });

  test('binds both ways', async () => {
    const controller = { avatar: 2 };
    const ui = await select('selectedIndex="${BIND.avatar}"', { controller });
    expect(shown(ui)).toBe('wide.png');
    ui.control('s', ImageSelect).backClick();
    expect(controller.avatar).toBe(1);
  });

  test('starts empty, takes images, and warns of a missing one', async () => {
    const ui = await showControls('');
    const control = ui.element('layer').add(new ImageSelectBuilder('s').imageHeight(20)).getNiftyControl(ImageSelect);
    control.element.setFocus();
    press(ui, 'Enter');
    control.addImage('icon.png');
    control.addImage('lost.png');
    await ui.advance(0);
    expect([control.getImageCount(), control.getSelectedImageIndex(), shown(ui)]).toEqual([2, 0, 'icon.png']);
    expect(ui.takeDiagnostics()).toEqual([expect.stringContaining('lost.png')]);
  });
});
