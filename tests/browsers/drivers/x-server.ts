import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Firefox and WebKit have WebGL only with a display. Gives the environment that leads to one. */
export async function startXServer() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  return {
    env: { ...process.env, DISPLAY: `:${String(number).trim()}`, LIBGL_ALWAYS_SOFTWARE: '1' },
    stop: () => server.kill(),
  };
}
