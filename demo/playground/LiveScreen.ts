import type { Application } from 'pixi.js';
import { type Diagnostic, HotReloader, NiftyError } from 'pixi-nifty';
import { NiftyDisplay } from 'pixi-nifty/pixi';
import { DemoController } from './DemoController.js';

export const FILE = 'screen.xml';

/** The examples need this many pixels each way, so a smaller stage shows them scaled down. */
const SMALLEST_SIDE = 480;

/** One run of some XML: it starts as a game would, and takes edits as hot reloads. */
export class LiveScreen {
  readonly display: NiftyDisplay;
  private readonly reloader: HotReloader;
  private isBroken = false;

  constructor(
    private readonly app: Application,
    private readonly onProblems: (problems: readonly Diagnostic[], isBroken: boolean) => void,
  ) {
    const options = { controllers: { demo: new DemoController() }, onDiagnostic: () => {} };
    this.display = app.stage.addChild(new NiftyDisplay(app, options));
    this.reloader = HotReloader.of(this.display.getNifty());
    this.reloader.onDiagnosticsChange(() => this.report());
    this.fit();
  }

  fit(): void {
    const nifty = this.display.getNifty();
    const { width, height } = this.app.screen;
    if (Math.min(width, height) < SMALLEST_SIDE) nifty.enableAutoScaling(SMALLEST_SIDE, SMALLEST_SIDE, 'expand');
    else nifty.disableAutoScaling();
  }

  async start(xml: string): Promise<void> {
    const nifty = this.display.getNifty();
    try {
      await nifty.addXml({ name: FILE, xml });
      this.settle();
    } catch (cause) {
      if (!(cause instanceof NiftyError)) throw cause;
      // Edits need something loaded that they can replace.
      await nifty.addXml({ name: FILE, xml: '<nifty/>' });
      await this.edit(xml);
    }
  }

  async edit(xml: string): Promise<void> {
    this.isBroken = !(await this.reloader.reload({ name: FILE, xml }));
    this.settle();
  }

  private settle(): void {
    const nifty = this.display.getNifty();
    const ids = nifty.getAllScreensName();
    if (!nifty.getCurrentScreen() && ids[0] !== undefined) nifty.gotoScreen(ids.includes('start') ? 'start' : ids[0]);
    this.report();
  }

  private report(): void {
    if (!this.display.destroyed) this.onProblems(this.reloader.getDiagnostics(), this.isBroken);
  }
}
