import type { Nifty } from '../../api/Nifty.js';
import { Assets } from '../../assets/Assets.js';
import type { Diagnostic } from '../../base/diagnostics/Diagnostics.js';
import { InputManager } from '../../behaviour/input/InputManager.js';
import { createNifty, type NiftyOptions } from '../../library/create-nifty.js';
import type { PointerButton } from '../../markup/schema/handler-names.js';
import type { Engine } from '../../runtime/Engine.js';
import { type Aliases, aliasedImages, loadAliasedSheets } from './aliased-images.js';
import { clickPoint } from './click-point.js';
import { findOverflow, type Overflow, type OverflowOptions } from './find-overflow.js';
import { formatTree, type TreeOptions } from './format-tree.js';
import { layoutView } from './layout-view.js';
import { nodeHost, type TestRoot } from './node-host.js';
import { RecordingSurface } from './RecordingSurface.js';
import { TestKeyboard } from './TestKeyboard.js';
import { TestPointer } from './TestPointer.js';
import type { LayoutNode, PaintOp } from './views.js';

export interface TestUiOptions extends NiftyOptions {
  /** Where files are looked up, in order. The default is the working directory. */
  readonly roots?: readonly TestRoot[];
  /** What the game has in Pixi's `Assets`: the files of images and sprite sheets, by alias. */
  readonly aliases?: Aliases;
  /** The default size is 1280×720. */
  readonly width?: number;
  readonly height?: number;
  /** Plays a player who prefers reduced motion. */
  readonly reducedMotion?: boolean;
  /** Starts as a phone does, with touch as the device in use. */
  readonly touchScreen?: boolean;
  /** The display's insets, for elements with `safeArea="true"`. */
  readonly safeArea?: {
    readonly top?: number;
    readonly right?: number;
    readonly bottom?: number;
    readonly left?: number;
  };
}

const FRAME_TIME = 16;
const LONGEST_SETTLE = 60_000;

/** A real UI on a manual clock, with no browser. */
export class TestUi {
  readonly nifty: Nifty;
  readonly pointer: TestPointer;
  /** A finger. */
  readonly touch: TestPointer;
  readonly keyboard: TestKeyboard;
  /** It gets the keys and gamepad buttons that the UI does not take. */
  readonly inputManager: InputManager;
  /** The filenames, as registered, of all sounds and music started so far. */
  readonly sounds: string[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The CSS name of the mouse cursor, or `image` for a registered one. */
  cursor: string | undefined;
  /** @internal */
  readonly surface = new RecordingSurface();
  private readonly engine: Engine;
  private size: readonly [number, number] = [0, 0];

  /** @internal */
  constructor(options: TestUiOptions) {
    const host = nodeHost(options.roots ?? ['.'], options.reducedMotion ?? false, this);
    const { aliases = {} } = options;
    const files = new Assets(host);
    const held = aliasedImages(aliases, files);
    this.nifty = createNifty(
      { ...host, ...held, isTouchFirst: options.touchScreen },
      this.surface,
      options,
      (diagnostic) => this.diagnostics.push(diagnostic),
    );
    this.engine = this.nifty.engine;
    void this.engine.assets.progress.track(loadAliasedSheets(aliases, files, this.engine.diagnostics));
    this.inputManager = new InputManager(this.engine.diagnostics);
    this.engine.stage.inputs = this.inputManager;
    this.pointer = new TestPointer(this.engine, 0, false);
    this.touch = new TestPointer(this.engine, 1, true);
    this.keyboard = new TestKeyboard(this.engine, this.inputManager.input);
    this.resize(options.width ?? 1280, options.height ?? 720);
    const { top = 0, right = 0, bottom = 0, left = 0 } = options.safeArea ?? {};
    this.engine.viewport.setInsets([top, right, bottom, left]);
  }

  /** Runs frames for some milliseconds, waiting for files between them. `advance(0)` runs one with no time passing. */
  async advance(milliseconds: number): Promise<void> {
    const { progress } = this.engine.assets;
    let left = milliseconds;
    do {
      await this.engine.loader.idle();
      const step = Math.min(left, FRAME_TIME);
      this.inputManager.update(step / 1000);
      this.engine.update(step);
      left -= step;
    } while (left > 0 || progress.isBusy);
  }

  /** Runs frames until the effects that end by themselves have, and nothing glides. Rejects after a minute of that. */
  async settle(): Promise<void> {
    const { animator, pointer } = this.engine;
    await this.advance(0);
    for (let elapsed = 0; animator.isBusy || pointer.glides.isBusy; elapsed += FRAME_TIME) {
      if (elapsed > LONGEST_SETTLE)
        throw new Error(`Effects are still running after ${LONGEST_SETTLE / 1000} seconds.`);
      await this.advance(FRAME_TIME);
    }
  }

  resize(width: number, height: number): void {
    this.size = [width, height];
    this.engine.viewport.resize(width, height);
  }

  /** Moves the mouse to an element, presses and releases. Throws, with the reason, if a player could not click it. */
  click(id: string, button: PointerButton = 'primary'): void {
    const { x, y } = clickPoint(this.nifty, id);
    this.pointer.move(x, y);
    this.pointer.down(button);
    this.pointer.up(button);
  }

  /** The same with a finger. */
  tap(id: string): void {
    const { x, y } = clickPoint(this.nifty, id);
    this.touch.move(x, y);
    this.touch.down();
    this.touch.up();
  }

  /** Types into what has the focus. Throws if nothing takes the text; `keyboard.type` does not. */
  type(text: string): void {
    const focused = this.nifty.getCurrentScreen()?.getFocusedElement();
    if (this.engine.stage.isInputBlocked) throw new Error('Cannot type: effects are running. Await ui.settle() first.');
    if (!focused?.node.control?.entry) throw new Error('Cannot type: no text field has the focus. Click one first.');
    this.keyboard.type(text);
  }

  /** The layout as text, one element a line, for `toMatchSnapshot`. */
  tree(options: TreeOptions = {}): string {
    const { stage, focus } = this.engine;
    this.engine.settle();
    return stage.root ? formatTree(layoutView(stage.root, focus.node, options.values), options) : '';
  }

  /** The texts that do not fit, at each size in each locale. The size and the locale are put back afterwards. */
  async findOverflow(options: OverflowOptions = {}): Promise<Overflow[]> {
    const { nifty, size: sizeBefore } = this;
    const localeBefore = nifty.getLocale();
    const found: Overflow[] = [];
    for (const locale of options.locales ?? [localeBefore]) {
      if (locale !== nifty.getLocale()) await nifty.setLocale(locale);
      for (const size of options.sizes ?? [sizeBefore]) {
        this.resize(...size);
        await this.advance(0);
        this.engine.animator.advanceTweens(Number.POSITIVE_INFINITY);
        this.engine.settle();
        const root = this.engine.stage.root;
        if (root) found.push(...findOverflow(root, size, locale));
      }
    }
    this.resize(...sizeBefore);
    if (localeBefore !== nifty.getLocale()) await nifty.setLocale(localeBefore);
    return found;
  }

  /** The layers, then the open popups, with all changes so far laid out. */
  layout(): LayoutNode[] {
    const { stage, focus } = this.engine;
    this.engine.settle();
    return stage.root?.children.map((node) => layoutView(node, focus.node)) ?? [];
  }

  /** The frame, back to front. */
  paint(): PaintOp[] {
    this.engine.settle();
    return this.surface.ops;
  }

  /** The frame as a PNG file. The background is a CSS colour, and black unless given. */
  async png({ background = '#000' }: { readonly background?: string } = {}): Promise<Uint8Array> {
    const { drawPng } = await import('./draw-png.js');
    await this.advance(0);
    return drawPng(this.surface, ...this.size, background);
  }

  /** Running totals of the boxes whose children were arranged, and of the elements drawn. */
  work(): { arranged: number; painted: number } {
    return { arranged: this.engine.arranged, painted: this.engine.painter.painted };
  }

  destroy(): void {
    this.engine.destroy();
  }
}
