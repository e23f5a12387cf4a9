import { Application, type ApplicationOptions, Ticker } from 'pixi.js';
import type { RendererName } from '../protocol.js';
import { SCREEN } from './content.js';

/** An application in which nothing runs by itself, so that no work can fall outside the timer. */
export async function createApp(options: Partial<ApplicationOptions> = {}): Promise<Application> {
  Ticker.shared.autoStart = Ticker.system.autoStart = false;
  const app = new Application();
  const preference = location.search.slice(1) as RendererName;
  await app.init({ ...SCREEN, preference, autoStart: false, background: 0, ...options });
  if (app.renderer.name !== preference) throw new Error(`Pixi fell back from ${preference} to ${app.renderer.name}.`);
  document.body.append(app.canvas);
  return app;
}
