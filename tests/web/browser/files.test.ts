import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { useHarness } from '../../support/browser.ts';
import { ASSETS, STANDARD, screenXml } from '../../support/ui.ts';

const openPage = useHarness();

/** A server on another origin. Like many a CDN, it sends CORS headers only with what it has. */
async function serve(files, headers = {}) {
  const requests = [];
  const server = createServer(({ url }, response) => {
    requests.push(url);
    const file = files[url.slice(1).split('?')[0]];
    if (file === undefined) response.writeHead(404).end();
    else response.writeHead(200, { 'access-control-allow-origin': '*', ...headers }).end(file);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, requests };
}

/** A second display, as `window.nifty`, whose problems land in `calls`. */
async function openDisplay(options, pageOptions) {
  const page = await openPage('', pageOptions);
  await page.evaluate((options) => {
    const onDiagnostic = ({ message }) => calls.push(message);
    const display = new lib.NiftyDisplay(app.pixi, { ...options, controllers: { test: {} }, onDiagnostic });
    window.nifty = app.pixi.stage.addChild(display).getNifty();
    window.element = (id) => nifty.getCurrentScreen().getElementById(id);
  }, options);
  return Object.assign(page, { load: (source) => page.evaluate((source) => nifty.fromXml(source), source) });
}

describe('a URL root', () => {
  test("takes a server's HTML page for a missing file, and the next root is tried", async () => {
    const page = await openDisplay({ roots: ['/elsewhere', '/'] });
    await page.load({ xml: screenXml('<image id="i" filename="icon.png"/><image filename="gone.png"/>') });
    expect(await page.evaluate("element('i').getWidth()")).toBe(24);
    expect(await page.takeCalls()).toEqual(['The image "gone.png" was not found in the asset roots.']);
  });

  test('is asked only for the files of the game, with builtInsFirst', async () => {
    const { url, requests } = await serve({ 'start.xml': screenXml('<control name="dropDown"/>', { head: STANDARD }) });
    const page = await openDisplay({ roots: [url], builtInsFirst: true });
    await page.load('start.xml');
    expect([requests, page.problems, await page.takeCalls()]).toEqual([['/start.xml'], [], []]);
  });

  test('may otherwise replace a built-in file', async () => {
    const style = '<nifty-styles><style id="own"><attributes height="77"/></style></nifty-styles>';
    const { url } = await serve({ 'nifty-default-styles.xml': style });
    const page = await openDisplay({ roots: [url] });
    await page.load({ xml: screenXml('<panel id="p" style="own"/>', { head: STANDARD }) });
    expect(await page.evaluate("element('p').getHeight()")).toBe(77);
  });

  test('gives a bundle although its 404 for a locale has no CORS header', async () => {
    const { url } = await serve({ 'menu.properties': 'hello=Hello' });
    const page = await openDisplay({ roots: [url], locale: 'en-US', builtInsFirst: true });
    const head = '<resourceBundle id="menu" filename="menu"/>';
    await page.load({ xml: screenXml('<text id="t" text="${menu.hello}"/>', { head }) });
    expect([await page.evaluate("element('t').getText()"), await page.takeCalls()]).toEqual(['Hello', []]);
  });

  test('stays where it was when a router changes the address', async () => {
    const page = await openDisplay({ roots: ['.'] });
    await page.evaluate(() => history.pushState(null, '', '/level/3/'));
    await page.load({ xml: screenXml('<image id="i" filename="icon.png"/>') });
    expect([await page.evaluate("element('i').getWidth()"), await page.takeCalls()]).toEqual([24, []]);
  });

  test('sends its query with every file, and gets new markup past a cache', async () => {
    const files = { 'start.xml': screenXml('<panel id="p" height="10"/>') };
    const { url, requests } = await serve(files, { 'last-modified': 'Mon, 01 Jan 2001 00:00:00 GMT' });
    const page = await openDisplay({ roots: [`${url}?token=7`] });
    await page.load('start.xml');
    files['start.xml'] = screenXml('<panel id="p" height="20"/>');
    await page.load('start.xml');
    expect([requests[0], await page.evaluate("element('p').getHeight()")]).toEqual(['/start.xml?token=7', 20]);
  });
});

test('code may give an image as a data: or blob: URL', async () => {
  const page = await openDisplay({});
  await page.load({ xml: screenXml('<image id="a"/><image id="b"/>') });
  const url = `data:image/png;base64,${readFileSync(join(ASSETS, 'icon.png'), 'base64')}`;
  const widths = await page.evaluate(async (url) => {
    element('a').setImage(url);
    element('b').setImage(URL.createObjectURL(await (await fetch(url)).blob()));
    await nifty.whenLoaded();
    return ['a', 'b'].map((id) => element(id).getWidth());
  }, url);
  expect([widths, await page.takeCalls()]).toEqual([[24, 24], []]);
});

describe('a part of the library that fails to download is reported, and tried again', () => {
  async function openOffline() {
    const page = await openDisplay({ roots: ['/'], builtInsFirst: true });
    const uncaught = [];
    page.on('pageerror', ({ message }) => uncaught.push(message));
    onTestFinished(() => expect(uncaught).toEqual([]));
    const fail = async (attempt) => {
      await page.route('**/*.js', (route) => route.abort());
      await attempt();
      await expect.poll(() => page.evaluate('calls.length')).toBeGreaterThan(0);
      await page.unroute('**/*.js');
      await page.takeCalls();
    };
    return Object.assign(page, { fail });
  }

  test.each([
    ['flex', '', '<panel childLayout="flex" justifyContent="flex-end"><panel id="p" width="100"/></panel>'],
    ['grid', '', '<panel childLayout="grid" gridTemplateColumns="3fr 1fr"><panel/><panel id="p"/></panel>'],
    [
      'bundles',
      '<resourceBundle id="menu" filename="menu"/>',
      '<text text="${menu.play}"/><panel id="p" width="100" align="right"/>',
    ],
    ['sound', '<registerSound id="a" filename="click.wav"/>', '<panel id="p" width="100" align="right"/>'],
    ['bitmap fonts', '', '<text font="small.fnt" text="a"/><panel id="p" width="100" align="right"/>'],
  ])('%s', async (_, head, body) => {
    const page = await openOffline();
    await page.load({ xml: screenXml('') });
    const xml = screenXml(body, { head });
    await page.fail(() => page.load({ xml }));
    await page.load({ xml });
    expect([await page.evaluate("element('p').getX()"), await page.takeCalls()]).toEqual([300, []]);
  });

  test('gamepads', async () => {
    const page = await openOffline();
    await page.evaluate(() => {
      console.error = (message) => calls.push(message);
      app.inputManager.addMapping('jump', 'GamepadA');
    });
    await page.fail(() =>
      page.evaluate(() => {
        navigator.getGamepads = () => [{ mapping: 'standard', axes: [], buttons: [{ value: 1 }] }];
        for (let times = 0; times < 3; times++) frame(250);
      }),
    );
    await expect.poll(() => page.evaluate("frame(250); app.inputManager.getValue('jump')"), { timeout: 9000 }).toBe(1);
  });
});
