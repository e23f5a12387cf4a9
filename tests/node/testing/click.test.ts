import { expect, test } from 'vitest';
import { show, showControls } from '../../support/ui.js';

const target = (id, attributes = '', inside = '') =>
  `<panel id="${id}" childLayout="center" ${attributes}><interact onClick="hit(${id})"/>${inside}</panel>`;
const at = (x, y, size = 40) => `x="${x}" y="${y}" width="${size}" height="${size}"`;

test('clicks an element, or the text inside one', async () => {
  const ui = await show(target('a', 'height="30"') + target('b', 'height="30"', '<text id="caption" text="B"/>'));
  ui.click('a');
  ui.click('caption');
  expect(ui.calls).toEqual(['a', 'b']);
});

test('follows effects and scaling, and finds an uncovered spot', async () => {
  const moved = '<effect><onActive name="move" mode="toOffset" offsetX="100"/></effect>';
  const ui = await show(target('a', at(0, 0), moved) + target('b', at(10, 50)) + target('lid', at(20, 60)), {
    layout: 'absolute',
  });
  ui.nifty.enableAutoScaling(200, 100, 'letterbox');
  ui.click('a');
  ui.click('b');
  expect(ui.calls).toEqual(['a', 'b']);
});

test.each([
  ['plai', target('play'), 'No element has the id "plai". Did you mean "play"?'],
  ['a', target('a', 'visible="false"'), /inline.xml:1:\d+: Cannot click "a": it is hidden/],
  ['a', target('outer', 'visible="false"', target('a')), 'it is inside "outer", which is hidden'],
  ['a', target('a', at(0, 0)) + target('lid', at(0, 0, 50)), 'it is covered by "lid"'],
  ['a', target('a', at(500, 0)), 'off the screen'],
  ['a', `<panel id="a" ${at(0, 0)}/>`, 'it takes no pointer input'],
  ['a', target('a', at(0, 0), '<effect><onStartScreen name="fade"/></effect>'), 'Await ui.settle() first'],
])('says why it cannot click (%#)', async (id, body, message) => {
  const ui = await show(body, { layout: 'absolute' });
  expect(() => ui.click(id)).toThrow(message);
  expect(ui.calls).toEqual([]);
});

test('reaches only into the top popup', async () => {
  const head = '<popup id="ask" childLayout="center"><panel id="ok"><interact onClick="hit(popup)"/></panel></popup>';
  const ui = await show(target('ok') + target('beneath'), { head });
  ui.nifty.showPopup(ui.nifty.getCurrentScreen(), ui.nifty.createPopup('ask', 'sure').getId());
  ui.click('ok');
  expect(ui.calls).toEqual(['popup']);
  expect(() => ui.click('beneath')).toThrow('it is covered by "sure"');
});

test('scrolls to an element first', async () => {
  const ui = await showControls(`<control name="scrollPanel" width="100" height="80">
    <panel childLayout="vertical" width="50"><panel height="500"/>${target('far', 'height="20"')}</panel></control>`);
  ui.click('far');
  expect(ui.calls).toEqual(['far']);
});
