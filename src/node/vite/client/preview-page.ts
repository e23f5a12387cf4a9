import { Application } from 'pixi.js';
import { HotReloader } from '../../../web/hot-reload/HotReloader.js';
import { button, create, shadowHost } from '../../../web/inspector/dom.js';
import { inspect } from '../../../web/pixi/inspect.js';
import { NiftyDisplay } from '../../../web/pixi/NiftyDisplay.js';
import { standInForControllers } from '../../workspace/stand-ins.js';
import css from './preview.css?inline';

/** Fills the page with one file, and offers its screens and the inspector. */
export async function showPreview(file: string, screen: string | undefined, dataJson?: string): Promise<void> {
  document.title = file;
  const app = new Application();
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, backgroundAlpha: 0 });
  document.body.append(app.canvas);
  const display = app.stage.addChild(new NiftyDisplay(app));
  const nifty = display.getNifty();
  standInForControllers(nifty.engine, dataJson && JSON.parse(dataJson));
  const screens = create('select', '');
  screens.ariaLabel = 'Screen';
  screens.addEventListener('change', () => {
    nifty.gotoScreen(screens.value);
    screens.blur();
  });
  const listScreens = (): void => {
    const current = nifty.getCurrentScreen()?.getScreenId();
    const ids = nifty.getAllScreensName();
    screens.replaceChildren(...ids.map((id) => new Option(id, id, false, id === current)));
    if (current === undefined && ids[0] !== undefined) nifty.gotoScreen(ids.includes('start') ? 'start' : ids[0]);
  };
  const inspectButton = button('', () => void inspect(display), 'Inspect');
  document.body.append(shadowHost('nifty-preview', css, screens, inspectButton));

  await (screen === undefined ? nifty.addXml(file) : nifty.fromXml(file, screen));
  nifty.engine.navigator.observe({ entered: listScreens, leaving: listScreens });
  HotReloader.of(nifty).onDiagnosticsChange(listScreens);
  listScreens();
}
