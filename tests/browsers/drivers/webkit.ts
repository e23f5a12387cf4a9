import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { vi } from 'vitest';
import { startXServer } from './x-server.ts';

/** WebDriver's code points. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** WebKitGTK through its WebDriver, which neither Playwright nor Puppeteer speaks. */
export async function openWebKit({ width, height }) {
  const [{ env, stop }, port] = await Promise.all([startXServer(), freePort()]);
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
  const request = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.message}`);
    return value;
  };
  const shutDown = () => [driver.kill(), stop()];
  const { sessionId } = await vi
    .waitFor(() => request('GET', '/status'), { timeout: 30_000 })
    .then(() => request('POST', '/session', { capabilities: {} }))
    .catch((cause) => {
      shutDown();
      throw cause;
    });
  const send = (path, body) => request(body ? 'POST' : 'GET', `/session/${sessionId}/${path}`, body);
  const act = (type, action) => send('actions', { actions: [{ type, id: type, actions: [action] }] });
  await send('window/rect', { x: 0, y: 0, width, height: height + 100 });
  let [at, turned] = [{ x: 0, y: 0 }, 0];
  return {
    async goto(url) {
      await send('url', { url });
      // With no window manager, nothing else gives the window the keyboard.
      execFileSync('xdotool', ['search', '--sync', '--onlyvisible', '--class', 'MiniBrowser', 'windowfocus'], { env });
    },
    evaluate: (expression) => send('execute/sync', { script: 'return (0, eval)(arguments[0])', args: [expression] }),
    move(x, y) {
      at = { x, y };
      return act('pointer', { type: 'pointerMove', ...at });
    },
    down: (button) => act('pointer', { type: 'pointerDown', button: BUTTONS[button] }),
    up: (button) => act('pointer', { type: 'pointerUp', button: BUTTONS[button] }),
    wheel(pixels) {
      // The driver takes a running total.
      turned += pixels;
      return act('wheel', { type: 'scroll', ...at, deltaX: 0, deltaY: turned });
    },
    keyDown: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
    keyUp: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    screenshot: async () => Buffer.from(await send('screenshot'), 'base64'),
    close: () => request('DELETE', `/session/${sessionId}`).finally(shutDown),
  };
}
