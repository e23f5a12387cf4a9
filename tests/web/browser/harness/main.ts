import * as PIXI from 'pixi.js';
import * as core from 'pixi-nifty';
import * as pixiHost from 'pixi-nifty/pixi';

window.PIXI = PIXI;
window.lib = { ...core, ...pixiHost };
/** Calls of `hit(name)` on the controller named `test`. */
window.calls = [];

window.start = async (xml, pixiOptions) => {
  const pixi = new PIXI.Application();
  await pixi.init({
    resizeTo: window,
    resolution: devicePixelRatio,
    autoDensity: true,
    autoStart: false,
    background: 0,
    ...pixiOptions,
  });
  PIXI.Ticker.system.stop();
  document.body.append(pixi.canvas);
  await window.show(pixi, xml);
};

/** Starts a new UI on a running Pixi. */
window.show = async (pixi, xml) => {
  const app = new pixiHost.SimpleApplication(pixi, {
    roots: ['/'],
    controllers: { test: { hit: (name) => void window.calls.push(name) } },
  });
  window.app = app;
  window.frame = (milliseconds = 0) => {
    app.update(milliseconds);
    pixi.render();
  };
  window.element = (id) => app.nifty.getCurrentScreen().getElementById(id);
  if (xml) await app.nifty.fromXml({ xml });
  window.frame();
};
