import { expect, test } from 'vitest';
import { show, showControls } from '../../support/ui.js';

const FRAME = `<controlDefinition name="frame" childRootId="#body">
  <panel childLayout="vertical">
    <text id="#title" font="small.fnt" text="$title" height="20"/>
    <panel id="#body" childLayout="vertical"/>
  </panel>
</controlDefinition>`;

test('gives a line to each element, with its box, flags and text', async () => {
  const ui = await showControls(`
    <control name="button" id="play" label="Play"/>
    <panel id="row" childLayout="horizontal" height="30" enabled="false">
      <text text="say &quot;hi&quot;&#10;twice" width="80" height="30"/>
      <text text="" width="10" height="10"/>
    </panel>
    <panel id="secret" childLayout="center" visible="false"><text text="unseen"/></panel>`);
  ui.element('secret').setHeight(5);
  ui.element('secret').setWidth(5);
  expect(ui.tree()).toBe(`screen #start 0,0 400x300
  layer #layer 0,0 400x300
    button #play 0,0 100x23 focused "Play"
    panel #row 0,23 90x30 disabled
      text 0,23 80x30 "say \\"hi\\"" "twice"
      text 80,23 10x10
    panel #secret 0,53 5x5 hidden`);
});

test('folds the parts of a control, but not the children that it was given', async () => {
  const ui = await show('<control name="frame" id="f" title="Map"><panel id="map" height="9"/></control>', {
    head: FRAME,
  });
  expect(ui.tree().split('\n').slice(2)).toEqual(['    frame #f 0,0 400x29 "Map"', '      panel #map 0,20 400x9']);
  expect(ui.tree({ parts: true })).toMatch(/ {6}text #f#title .*"Map"\n {6}panel #f#body .*\n {8}panel #map/);
});

test('lists open popups after the layers', async () => {
  const ui = await show('', { head: '<popup id="ask"/>' });
  ui.nifty.showPopup(ui.nifty.getCurrentScreen(), ui.nifty.createPopup('ask', 'sure').getId());
  expect(ui.tree().split('\n').at(-1)).toBe('  popup #sure 0,0 400x300');
});
