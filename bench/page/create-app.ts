import { Application, type ApplicationOptions, Ticker } from 'pixi.js';
import { SCREEN } from './content.js';

/** An application in which nothing runs by itself, so that no work can fall outside the timer. */
export async function createApp(options: Partial<ApplicationOptions> = {}): Promise<Application> {
  Ticker.shared.autoStart = Ticker.system.autoStart = false;
  const app = new Application();
  await app.init({ ...SCREEN, preference: 'webgl', autoStart: false, background: 0, ...options });
  document.body.append(app.canvas);
  return app;
}
