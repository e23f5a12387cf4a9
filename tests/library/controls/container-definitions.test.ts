import { expect, test } from 'vitest';
import { dragThrough, press } from '../../support/controls.ts';
import { showControls } from '../../support/ui.ts';

const CONTROLS = [
  ['radioButton', 'RadioButtonControl', 'nifty-radiobutton-style', '#panel'],
  ['imageSelect', 'ImageSelectControl', 'nifty-image-select', '#back-button'],
  ['window', 'WindowControl', 'nifty-window', '#bar'],
  ['tabGroup', 'TabGroupControl', 'nifty-tabs', '#tab-button-0#panel'],
  ['nifty-messagebox', 'MessageBox', 'nifty-messagebox', '#button-0#panel'],
  ['niftyMenu', 'MenuControl', 'nifty-menu', '#panel'],
  ['draggable', 'DraggableControl'],
  ['droppable', 'DroppableControl'],
];

const instance = (name, more = '') =>
  `<control id="it" name="${name}" width="300" height="200" ${more}>${name === 'tabGroup' ? '<control name="tab"/>' : ''}</control>`;

test.each(CONTROLS)('%s takes any input when a game defines it with no parts', async (name, controller) => {
  const head = `<controlDefinition name="${name}" controller="de.lessvoid.nifty.controls.${controller}">
    <panel visibleToMouse="true" focusable="true"/></controlDefinition>`;
  const ui = await showControls(instance(name), { head });
  dragThrough(ui.pointer, [10, 10], [50, 50]);
  ui.pointer.up();
  press(ui, 'Enter', 'ArrowRight', 'ArrowDown', 'PageDown', 'Escape');
  // A definition without parts has no place for the tab.
  expect(ui.takeDiagnostics()).toEqual(name === 'tabGroup' ? [expect.stringContaining('no childRootId')] : []);
});

test.each(CONTROLS.filter(({ length }) => length > 2))(
  'a live %s takes a style for one part, as a fresh one does',
  async (name, _, base, part) => {
    const head = `<style id="mine" base="${base}"/>
      <style id="mine${part}"><attributes childLayout="center" width="20" height="20" backgroundColor="#f0f"/></style>`;
    const [live, fresh] = [
      await showControls(instance(name), { head }),
      await showControls(instance(name, 'style="mine"'), { head }),
    ];
    live.element('it').setStyle('mine');
    await live.settle();
    expect(live.paint()).toEqual(fresh.paint());
    expect(live.paint().map(({ color }) => color)).toContain('#ff00ffff');
  },
);
