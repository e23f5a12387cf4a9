import { expect, it } from 'vitest';
import { useSite } from '../../support/browser.ts';

const openSite = useSite('demo/vite.config.ts');

/** Runs in the page before the game does. Frames come only from `run`, and every game has the same seed. */
function takeControl() {
  window.requestAnimationFrame = () => 0;
  Math.random = () => 0.25;
  window.pad = { axes: [0, 0, 0, 0], buttons: Array.from({ length: 16 }, () => ({ value: 0 })) };
  navigator.getGamepads = () => [window.pad];
  window.screenNow = () => window.shooter?.app.nifty.getCurrentScreen();
  window.run = (milliseconds) => {
    for (let left = milliseconds; left > 0; left -= 250) shooter.app.update(Math.min(left, 250));
  };
}

/** A player at the production build, on the start screen. */
async function openShooter(options) {
  const viewport = { width: 480, height: 300 };
  const page = await openSite('', { viewport, before: (page) => page.addInitScript(takeControl), ...options });
  const run = (milliseconds = 750) => page.evaluate((time) => run(time), milliseconds);
  const screenId = () => page.evaluate(() => screenNow().getScreenId());
  const centreOf = (id) =>
    page.evaluate((id) => {
      const { x, y, width, height } = screenNow().getElementById(id).getBox();
      const scale = innerWidth / shooter.app.nifty.getScreenSize().width;
      return [(x + width / 2) * scale, (y + height / 2) * scale];
    }, id);
  async function arrive() {
    await page.waitForFunction(() => screenNow(), null, { polling: 20 });
    expect(await screenId()).toBe('loading');
    await page.evaluate(() => shooter.app.nifty.whenLoaded());
    await run(1250);
  }
  await arrive();
  return {
    page,
    run,
    arrive,
    screenId,
    centreOf,
    textOf: (id) => page.evaluate((id) => screenNow().getElementById(id).getText(), id),
    world: () =>
      page.evaluate(() => {
        const { steps, score, ship, bullets } = shooter.game.world;
        return { steps, score, x: ship.x, y: ship.y, aim: ship.aimAngle, isFiring: bullets.length > 0 };
      }),
    cursor: () => page.evaluate(() => shooter.app.pixi.canvas.style.cursor),
    async click(id) {
      await page.mouse.click(...(await centreOf(id)));
      await run();
    },
    async press(key) {
      await page.keyboard.press(key);
      await run();
    },
  };
}

it('plays from the start screen to a high score that is still there after a reload', async () => {
  const { page, run, arrive, screenId, textOf, world, cursor, click, press } = await openShooter();
  expect(await textOf('title')).toBe("Monkey's Cool Game");
  await click('play');
  expect([await screenId(), await textOf('score')]).toEqual(['hud', '0']);
  expect(await cursor()).toMatch(/^url/);

  await page.mouse.down();
  for (let turn = 0; turn < 60 && (await world()).score === 0; turn++) {
    await page.mouse.move(240 + 100 * Math.cos(turn), 150 + 100 * Math.sin(turn));
    await run(500);
  }
  await page.mouse.up();
  expect(await textOf('score')).toMatch(/^[1-9]/);

  await press('Escape');
  const frozen = await world();
  await page.keyboard.down('KeyD');
  await click('options');
  await click('de');
  await page.evaluate(() => shooter.app.nifty.whenLoaded());
  await click('back');
  await page.keyboard.up('KeyD');
  expect([await textOf('continue'), await cursor(), await world()]).toEqual(['WEITER', 'inherit', frozen]);
  await click('continue');
  expect((await world()).steps).toBeGreaterThan(frozen.steps);

  for (let second = 0; second < 300 && (await screenId()) === 'hud'; second++) await run(1000);
  await run();
  const points = await textOf('final-score');
  await page.keyboard.type('${CALL.quitGame()}');
  await press('Enter');

  await page.reload();
  await arrive();
  expect(await textOf('title')).toBe("${CALL.quitGame()}'s Cool Game");
  await click('scores');
  const firstRow = await page.evaluate(() => {
    const [row] = screenNow().getElementById('table').getChildren()[0].getChildren();
    return row.getChildren().map((cell) => cell.getText());
  });
  expect(firstRow).toEqual(['1', '${CALL.quitGame()}', points]);
  expect(page.problems).toEqual([]);
});

it('flies, fires and pauses by keyboard, gamepad and two thumbs', async () => {
  const { page, run, screenId, world, press, centreOf } = await openShooter({ hasTouch: true });
  const tapButton = async (index) => {
    for (const value of [1, 0]) {
      await page.evaluate(([index, value]) => Object.assign(pad.buttons[index], { value }), [index, value]);
      await run(500);
    }
  };
  /** The way that the ship goes, and the angle that it fires at, in degrees. */
  const course = async () => {
    const before = await world();
    await run(200);
    const { x, y, aim, isFiring } = await world();
    const way = [x - before.x, y - before.y].map((distance) => Math.round(distance / 150) + 0);
    return [...way, isFiring && Math.round((aim * 180) / Math.PI)];
  };

  await press('Enter');
  for (const key of ['ArrowRight', 'KeyK']) await page.keyboard.down(key);
  expect(await course()).toEqual([1, 0, 90]);
  await page.evaluate(() => window.dispatchEvent(new Event('blur')));
  await run();
  expect(await screenId()).toBe('pause');

  await tapButton(9);
  await page.evaluate(() => Object.assign(pad, { axes: [0, -1, 1, 0] }));
  await run(1);
  expect(await course()).toEqual([0, -1, 0]);
  await page.evaluate(() => pad.axes.fill(0));
  await tapButton(9);
  expect(await screenId()).toBe('pause');
  await tapButton(0);

  const device = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
  await page.touchscreen.tap(240, 200);
  await run();
  await touch('touchStart', [120, 200], [360, 200]);
  await touch('touchMove', [60, 200], [360, 140]);
  await page.waitForFunction(() => shooter.app.inputManager.getValue('aimUp') > 0, null, { polling: 20 });
  expect(await course()).toEqual([-1, 0, -90]);
  await touch('touchEnd');
  await page.touchscreen.tap(...(await centreOf('pause')));
  await run();
  expect(await screenId()).toBe('pause');
  expect(page.problems).toEqual([]);
});

it('draws the HUD in two calls at most, and statistics while F5 has them on', async () => {
  const { page, run, press } = await openShooter();
  await press('Enter');
  await page.evaluate(() => Object.assign(shooter.game.world, { kills: 10, score: 1_234_567_890 }));
  await run();
  const drawCalls = await page.evaluate(() => {
    const { pixi, rootNode } = shooter.app;
    const { gl } = pixi.renderer;
    let calls = 0;
    for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced']) {
      const draw = gl[name].bind(gl);
      gl[name] = (...args) => {
        calls++;
        draw(...args);
      };
    }
    rootNode.visible = false;
    pixi.render();
    rootNode.visible = true;
    return calls;
  });
  expect([1, 2]).toContain(drawCalls);

  const statistics = () => page.evaluate(() => shooter.app.guiNode.children.map(({ text }) => text));
  await press('F5');
  expect(await statistics()).toEqual([expect.stringContaining('frames/s')]);
  await press('F5');
  expect(await statistics()).toEqual([]);
  await page.evaluate(() => shooter.app.pixi.render());
  expect(page.problems).toEqual([]);
});
