import { type Application, Container, type Ticker } from 'pixi.js';
import type { Nifty } from '../../api/Nifty.js';
import { InputManager } from '../../behaviour/input/InputManager.js';
import type { AppStateManager } from '../../behaviour/states/AppStateManager.js';
import { FixedStepLoop } from '../../behaviour/states/FixedStepLoop.js';
import type { InputRouter } from '../input/InputRouter.js';
import { CanvasInput } from './CanvasInput.js';
import { frameTime, LONGEST_FRAME, stopTicking } from './frame-time.js';
import { NiftyDisplay, type NiftyDisplayOptions } from './NiftyDisplay.js';

export interface SimpleApplicationOptions extends Omit<NiftyDisplayOptions, 'width' | 'height' | 'autoUpdate'> {
  /** Seconds between calls of the states' `fixedUpdate`. The default is 1/60. */
  readonly fixedStep?: number;
}

/** A game's frame: a scene, a UI, input mappings and app states on one loop, which runs on Pixi's ticker. */
export class SimpleApplication {
  /** The game's scene. */
  readonly rootNode = new Container({ label: 'rootNode' });
  /** Plain pictures and text, above the scene and the screens. */
  readonly guiNode = new Container({ label: 'guiNode' });
  readonly display: NiftyDisplay;
  readonly nifty: Nifty;
  readonly stateManager: AppStateManager;
  readonly inputManager: InputManager;
  /** Kept, because a destroyed application no longer has these. */
  private readonly ticker: Ticker;
  private readonly router: InputRouter;
  private readonly loop: FixedStepLoop;
  private phase: 'idle' | 'in frame' | 'stopping' | 'stopped' = 'idle';

  /** `pixi` must be initialised. It stays the caller's to destroy. */
  constructor(
    readonly pixi: Application,
    options: SimpleApplicationOptions = {},
  ) {
    this.loop = new FixedStepLoop(options.fixedStep, LONGEST_FRAME / 1000);
    this.display = new NiftyDisplay(pixi, { ...options, autoUpdate: false });
    this.nifty = this.display.getNifty();
    this.stateManager = this.nifty.getStateManager();
    this.stateManager.app = this;
    this.inputManager = new InputManager(this.nifty.engine.diagnostics);
    this.nifty.engine.stage.inputs = this.inputManager;
    this.router = CanvasInput.of(pixi.renderer).router;
    this.ticker = pixi.ticker;
    this.router.games.add(this.inputManager.input);
    pixi.stage.addChild(this.rootNode, this.display, this.guiNode);
    pixi.ticker.add(this.tick);
  }

  /** How far the present lies between the last fixed step and the next, from 0 to 1. */
  get interpolation(): number {
    return this.loop.interpolation;
  }

  /** One frame: analog listeners, the fixed steps that are due, then the states' `update` and the UI. */
  update(milliseconds: number): void {
    if (this.phase !== 'idle') return;
    const clamped = Math.min(milliseconds, LONGEST_FRAME);
    this.phase = 'in frame';
    this.inputManager.update(clamped / 1000);
    this.loop.advance(clamped / 1000, this.runStep);
    this.display.update(clamped);
    const isStopping = this.phase !== 'in frame';
    this.phase = 'idle';
    if (isStopping) this.stop();
  }

  /** Cleans up the states and takes everything off the stage. Called during a frame, it lets the frame finish. */
  stop(): void {
    if (this.phase === 'in frame') this.phase = 'stopping';
    if (this.phase !== 'idle') return;
    this.phase = 'stopped';
    stopTicking(this.ticker, this.tick);
    this.router.games.delete(this.inputManager.input);
    this.display.destroy();
    this.rootNode.destroy({ children: true });
    this.guiNode.destroy({ children: true });
  }

  private readonly tick = (ticker: Ticker): void => this.update(frameTime(ticker));

  private readonly runStep = (step: number): void => this.stateManager.run('fixedUpdate', step);
}
