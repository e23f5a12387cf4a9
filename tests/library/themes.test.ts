import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES } from '../../demo/gallery/pages.ts';
import { contrasts, covers } from '../support/contrast.ts';
import { centreOf } from '../support/controls.ts';
import { openGallery } from '../support/gallery.ts';
import { flatten, show, showControls } from '../support/ui.ts';

const [DEFAULT, NEON] = ['nifty-default-styles.xml', 'nifty-neon-styles.xml'];

async function pictures(ui) {
  const frames = [];
  for (const { id } of PAGES) {
    ui.gallery.open(id);
    await ui.settle();
    // A line that was written with a colour keeps it, and the console's errors are such lines.
    frames.push(ui.paint().filter(({ text }) => !text?.startsWith('Fuel is')));
  }
  return frames;
}

test.each([
  [DEFAULT, NEON],
  [NEON, DEFAULT],
])('switching from %s to %s gives what a fresh load does', async (from, to) => {
  const switched = await openGallery({ theme: from });
  const before = switched.paint();
  await switched.nifty.addXml(to);
  await switched.settle();
  expect(switched.paint()).not.toEqual(before);
  expect(await pictures(switched)).toEqual(await pictures(await openGallery({ theme: to })));
});

test.each([DEFAULT, NEON])('text in %s has a contrast of 4.5:1, idle, hovered and pressed', async (theme) => {
  const ui = await openGallery({ theme });
  const faint = new Set();
  const check = async () => {
    await ui.settle();
    // Disabled controls are faded, and exempt.
    const disabled = flatten(ui.layout()).filter(({ enabled }) => !enabled);
    for (const { text, point, color, ratio } of contrasts(ui.paint()))
      if (ratio < 4.5 && !disabled.some((box) => covers(box, point))) faint.add(`${text} ${color} ${ratio.toFixed(1)}`);
  };
  for (const { id } of PAGES) {
    ui.gallery.open(id);
    await check();
    const page = flatten(ui.layout()).find((node) => node.id === `${id}-page`);
    for (const control of flatten([page]).filter((node) => node.id && !node.id.includes('#'))) {
      ui.pointer.move(...centreOf(ui, control.id));
      await check();
      ui.pointer.down();
      await check();
      ui.pointer.cancel();
      ui.keyboard.press('Escape');
    }
  }
  expect([...faint]).toEqual([]);
});

test.each([DEFAULT, NEON])('%s takes all its colours, but for black shadows, from the named values', async (theme) => {
  const controls =
    'button checkbox radioButton textfield dropDown listBox horizontalSlider progressBar window tabGroup';
  const body = controls.split(' ').map((name) => `<control name="${name}"/>`);
  const ui = await showControls(body.join(''), { head: `<useStyles filename="${theme}"/>`, height: 700 });
  const names = ['surface', 'field', 'control', 'hover', 'text', 'muted', 'accent', 'warning', 'danger'];
  ui.nifty.setThemeValues(Object.fromEntries(names.map((name) => [name, '#123456'])));
  const colors = new Set(ui.paint().map(({ color }) => color.slice(0, 7)));
  colors.delete('#000000');
  expect([...colors]).toEqual(['#123456']);
});

const PART_FILES = readdirSync('styles', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /^(?!nifty-controls).+\/.+\.xml$/.test(file));

test.each(PART_FILES)('%s loads beside fonts.xml alone', async (file) => {
  const ui = await show('', { head: `<useStyles filename="fonts.xml"/><useStyles filename="${file}"/>` });
  expect(ui.takeDiagnostics()).toEqual([]);
});
