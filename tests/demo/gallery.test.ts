import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Draggable, ElementClickedEvent } from 'pixi-nifty';
import { expect, test } from 'vitest';
import { GALLERY_XML, PAGES } from '../../demo/gallery/pages.ts';
import { centreOf, heard } from '../support/controls.ts';
import { openGallery } from '../support/gallery.ts';
import { flatten } from '../support/ui.ts';

test('has every control that a screen can use', () => {
  const definitions = readdirSync('styles/nifty-controls').map((file) => readFileSync(`styles/nifty-controls/${file}`));
  const names = [...definitions.join().matchAll(/<controlDefinition name="([^"]+)"/g)].map(([, name]) => name);
  // These are built by other controls, by an effect, or in a popup.
  const isInner = (name) => /-(item|line|list|hint)$|^niftyMenu|^nifty-labelled-/.test(name);
  expect(names.filter((name) => !isInner(name) && !GALLERY_XML.includes(`name="${name}"`))).toEqual([]);
});

test('shows the very text that it loaded', async () => {
  const ui = await openGallery();
  for (const { id } of PAGES) {
    ui.click(`${id}-link`);
    await ui.advance(0);
    const shown = ui.element('code').getText();
    expect(shown).toBe(readFileSync(`demo/gallery/examples/${id}.xml`, 'utf8').trimEnd());
    expect(GALLERY_XML).toContain(shown);
  }
});

test('switches theme and accent', async () => {
  const ui = await openGallery();
  const accent = () => ui.paint().find(({ text }) => text === 'Overview').color;
  ui.click('neon-theme');
  await ui.advance(32);
  expect(accent()).toBe('#2ee6ffff');
  ui.click('amber');
  expect(accent()).toBe('#ffc861ff');
});

test('ticks the chosen accent alone', async () => {
  const ui = await openGallery();
  ui.click('amber');
  expect(ui.gallery.accents.filter(({ id }) => ui.element(`${id}#select`).isVisible())).toMatchObject([
    { id: 'amber' },
  ]);
});

test('a drag in the bag swaps two slots, and is logged', async () => {
  const ui = await openGallery();
  ui.click('grids-link');
  await ui.settle();
  ui.pointer.move(...centreOf(ui, 'slot-1'));
  ui.pointer.down();
  for (const id of ['slot-2', 'slot-3']) ui.pointer.move(...centreOf(ui, id));
  ui.pointer.up();
  await ui.settle();
  expect(ui.gallery.bag.slots.slice(0, 3).map(({ gear }) => gear.name)).toEqual([
    'Silver helm',
    'Ember shield',
    'Silver sword',
  ]);
  expect(ui.texts().join(' ')).toContain('The Silver sword is now in slot 3, in place of the Silver helm.');
});

test("fits every example on a phone, with controls of a finger's size", async () => {
  const ui = await openGallery({ width: 370, height: 700, themeValues: { controlSize: '44' } });
  for (const { id, title } of PAGES) {
    ui.gallery.title = title;
    await ui.advance(0);
    const [example] = flatten(ui.layout()).find((node) => node.id === `${id}-page`).children;
    const stage = ui.element('stage').getBox();
    expect([id, example.x >= stage.x, example.y >= stage.y, stage.x + stage.width <= 370]).toEqual([
      id,
      true,
      true,
      true,
    ]);
  }
});

const KEYS = `Tab Shift+Tab Enter Space Escape ArrowUp ArrowDown ArrowLeft ArrowRight PageUp PageDown Home End Backspace
  Ctrl+a x GamepadA GamepadB`.split(/\s+/);
const share = fc.integer({ min: -5, max: 105 });
const device = fc.constantFrom('pointer', 'touch');
const button = fc.constantFrom('primary', 'primary', 'primary', 'secondary');
const step = fc.oneof(
  fc.tuple(fc.constant('move'), device, share, share),
  fc.tuple(fc.constant('press'), device, fc.nat(), button),
  fc.tuple(fc.constant('press'), device, fc.nat(), button),
  fc.tuple(fc.constant('release'), device, button),
  fc.tuple(fc.constant('key'), fc.constantFrom(...KEYS)),
  fc.tuple(fc.constant('key'), fc.constantFrom(...KEYS)),
  fc.tuple(fc.constant('wheel'), fc.integer({ min: -300, max: 300 })),
  fc.tuple(fc.constant('wait'), fc.integer({ min: 0, max: 120 })),
  fc.tuple(fc.constant('resize'), fc.constantFrom([1280, 720], [370, 700], [1000, 300], [1, 1])),
);

test.each(PAGES.map(({ id }) => id))(
  'random input on the page "%s" breaks nothing, and no press sticks',
  async (id) => {
    const ui = await openGallery();
    const steps = {
      move(name, x, y) {
        const stage = ui.element('stage').getBox();
        ui[name].move(stage.x + (stage.width * x) / 100, stage.y + (stage.height * y) / 100);
      },
      press(name, pick, which) {
        const [layer, ...above] = ui.layout();
        const parts = flatten([flatten([layer]).find((node) => node.id === `${id}-page`), ...above]);
        const { x, y, width, height } = parts[pick % parts.length];
        ui[name].move(x + width / 2, y + height / 2);
        ui[name].down(name === 'touch' ? 'primary' : which);
      },
      release: (name, which) => ui[name].up(which),
      key: (key) => ui.keyboard.press(key),
      wheel: (pixels) => ui.pointer.wheel(0, pixels),
      wait: (milliseconds) => ui.advance(milliseconds),
      resize: (size) => ui.resize(...size),
    };
    const clicks = heard(ui, ElementClickedEvent, (_, clicked) => clicked);
    const [script] = fc.sample(fc.array(step, { minLength: 250, maxLength: 250 }), {
      seed: id.length + id.charCodeAt(0),
    });
    ui.gallery.open(id);
    for (const [name, ...args] of script) await steps[name](...args);

    for (const pointer of [ui.pointer, ui.touch]) for (const which of ['primary', 'secondary']) pointer.up(which);
    ui.resize(1280, 720);
    for (let times = 0; times < 3; times++) ui.keyboard.press('Escape');
    await ui.settle();
    // The UI takes a move outside itself only from a pointer that it thinks is held.
    expect([ui.pointer.move(-9, -9), ui.touch.move(-9, -9)]).toEqual([false, false]);
    expect(ui.gallery.items.filter((item) => ui.control(item, Draggable).isDragged())).toEqual([]);
    ui.click('overview-link');
    expect(clicks.at(-1)).toBe('overview-link');
  },
);
