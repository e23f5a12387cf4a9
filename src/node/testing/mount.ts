import type { ScreenBuilder } from '../../api/builders/definition-builders.js';
import type { Nifty } from '../../api/Nifty.js';
import type { InputManager } from '../../behaviour/input/InputManager.js';
import { TEXT_FEATURES, WIDGET_FEATURES } from '../../library/features.js';
import { TestUi, type TestUiOptions } from './TestUi.js';

/** What to mount: a `file`, an `xml` string or a `builder`. A builder may follow a file that defines its styles. */
export interface MountOptions extends TestUiOptions {
  /** Looked up in the roots. With `xml`, only its name in messages. */
  readonly file?: string;
  readonly xml?: string;
  readonly builder?: ScreenBuilder;
  /** The default is the builder's screen, else `start`, else the first in the file. */
  readonly screen?: string;
  /** Runs before anything is loaded, to register effects, controls, styles or states. */
  readonly setUp?: (nifty: Nifty, inputManager: InputManager) => unknown;
}

/**
 * Resolves with a screen entered at time 0. A missing controller, effect, font, image or sound is a diagnostic.
 * It rejects, with `file:line:column` in the message, only when there is no screen to show.
 */
export async function mount(options: MountOptions): Promise<TestUi> {
  const { file, xml, builder, setUp } = options;
  const ui = new TestUi(options);
  const { nifty } = ui;
  try {
    // So that a test can set any text or add any widget, and look at once.
    await Promise.all([...TEXT_FEATURES, ...WIDGET_FEATURES].map((feature) => feature.load()));
    await nifty.whenLoaded();
    await setUp?.(nifty, ui.inputManager);
    const source = xml === undefined ? file : { xml, name: file };
    if (source !== undefined) await nifty.addXml(source);
    const built = builder?.build(nifty).getScreenId();
    await nifty.whenLoaded();
    const ids = nifty.getAllScreensName();
    const screen = options.screen ?? built ?? (ids.includes('start') ? 'start' : ids[0]) ?? 'start';
    nifty.engine.loader.checkScreen(screen, ids, source);
    nifty.gotoScreen(screen);
    await ui.advance(0);
    return ui;
  } catch (cause) {
    ui.destroy();
    throw cause;
  }
}
