import { describe, expect, test } from 'vitest';
import { pixelsOf, useHarness } from '../../support/browser.ts';
import { screenXml } from '../../support/ui.ts';

const openPage = useHarness();
const BUTTON =
  '<panel id="p" width="100" height="50" backgroundColor="#fff"><interact onClick="hit(down)" onRelease="hit(up)"/></panel>';

describe('input', () => {
  test('a click on the UI does not fire the gun, and a click on empty space does', async () => {
    const page = await openPage(screenXml(BUTTON));
    await page.evaluate(() => {
      app.inputManager.addMapping('fire', 'MouseLeft', 'KeyF');
      app.inputManager.addActionListener('fire', (isPressed) => calls.push(`fire ${isPressed}`));
      app.pixi.canvas.addEventListener('pointerdown', (event) => calls.push(`taken ${app.display.tookEvent(event)}`));
    });
    await page.mouse.click(20, 20);
    expect(await page.takeCalls()).toEqual(['down', 'taken true', 'up']);
    await page.mouse.move(200, 200);
    await page.mouse.down();
    await page.mouse.move(20, 20);
    await page.mouse.up();
    expect(await page.takeCalls()).toEqual(['fire true', 'taken false', 'fire false']);
  });

  test('losing the window releases the UI and the game without a click', async () => {
    const page = await openPage(screenXml(BUTTON));
    await page.evaluate(() => {
      app.inputManager.addMapping('left', 'KeyA');
      app.inputManager.addAnalogListener('left', (value, tpf) => calls.push(`left ${value} ${tpf}`));
    });
    await page.keyboard.down('a');
    await page.mouse.move(20, 20);
    await page.mouse.down();
    await page.evaluate(() => {
      frame(10);
      window.dispatchEvent(new Event('blur'));
      frame(10);
    });
    await page.mouse.up();
    expect(await page.takeCalls()).toEqual(['down', 'left 1 0.01']);
  });

  test('mappings and fixed steps come and go with their state', async () => {
    const page = await openPage(screenXml(''));
    await page.evaluate(() => {
      window.state = new (class extends lib.BaseAppState {
        onEnable() {
          const { inputManager } = this.app;
          this.whileEnabled(
            inputManager.addMapping('jump', 'Space'),
            inputManager.addActionListener('jump', (isPressed) => isPressed && calls.push('jump')),
          );
        }
        fixedUpdate() {
          calls.push('step');
        }
      })();
      app.stateManager.attach(state);
      frame(40);
    });
    await page.keyboard.press('Space');
    await page.evaluate(() => [state.setEnabled(false), frame(40)]);
    await page.keyboard.press('Space');
    expect(await page.takeCalls()).toEqual(['step', 'step', 'jump']);
  });

  test('a rotated panel in the world takes a click, with a sprite in front of it', async () => {
    const page = await openPage(screenXml(''));
    await page.evaluate(async (xml) => {
      const panel = new lib.NiftyDisplay(app.pixi, {
        width: 100,
        height: 50,
        controllers: { test: { hit: (name) => void calls.push(name) } },
      });
      Object.assign(panel, { x: 200, y: 50, angle: 90, scale: 2 });
      app.rootNode.addChild(panel, new PIXI.Graphics().rect(140, 190, 20, 20).fill(0xff0000));
      await panel.getNifty().fromXml({ xml });
      frame();
    }, screenXml(BUTTON));
    const pixels = await pixelsOf(await page.screenshot());
    expect([pixels.at(150, 100), pixels.at(150, 200), pixels.at(250, 70)].map(String)).toEqual([
      '255,255,255,255',
      '255,0,0,255',
      '0,0,0,255',
    ]);
    await page.mouse.click(250, 70);
    expect(await page.takeCalls()).toEqual([]);
    await page.mouse.click(150, 200);
    expect(await page.takeCalls()).toEqual(['down', 'up']);
  });
});

test('an element shows a live container in one texture, which goes with the element', async () => {
  const page = await openPage(screenXml('<panel id="map" width="60" height="40" marginLeft="100"/>'));
  const textures = () => page.evaluate(() => app.pixi.renderer.texture.managedTextures.filter(Boolean).length);
  await page.evaluate(() => {
    window.dot = new PIXI.Graphics().rect(0, 0, 10, 10).fill(0x00ff00);
    const map = new PIXI.Container({ children: [dot] });
    lib.showInElement(app.display, app.nifty.getCurrentScreen().getElementById('map'), map);
    frame(16);
  });
  const before = await textures();
  await page.evaluate(() => {
    for (dot.x = 0; dot.x < 55; dot.x += 5) frame(16);
    frame(16);
  });
  const pixels = await pixelsOf(await page.screenshot());
  expect([105, 157, 162].map((x) => pixels.at(x, 5)[1])).toEqual([0, 255, 0]);
  expect(await textures()).toBe(before);
  await page.evaluate(() => [app.nifty.getCurrentScreen().getElementById('map').markForRemoval(), frame(16)]);
  expect(await textures()).toBe(before - 1);
  expect(page.problems).toEqual([]);
});

test('the layout follows the window', async () => {
  const page = await openPage(screenXml('<panel id="p" width="50%"/>'));
  await page.setViewportSize({ width: 600, height: 200 });
  await page.waitForFunction(() => app.pixi.screen.width === 600);
  expect(await page.evaluate(() => [frame(), app.nifty.getCurrentScreen().getElementById('p').getBox()][1])).toEqual({
    x: 0,
    y: 0,
    width: 300,
    height: 200,
  });
});
