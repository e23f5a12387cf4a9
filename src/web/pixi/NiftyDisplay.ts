import {
  Container,
  type DestroyOptions,
  Matrix,
  type Renderer,
  RendererType,
  type Ticker,
  UPDATE_PRIORITY,
  type WebGLRenderer,
} from 'pixi.js';
import type { Nifty } from '../../api/Nifty.js';
import { type Diagnostic, formatDiagnostic, messageOf } from '../../base/diagnostics/Diagnostics.js';
import type { Point } from '../../base/values/geometry.js';
import { NO_SIDES } from '../../base/values/size.js';
import { createNifty, type NiftyOptions } from '../../library/create-nifty.js';
import { PixelGrid } from '../../render/quads/PixelGrid.js';
import { QuadSurface } from '../../render/quads/QuadSurface.js';
import { MOST_QUADS } from '../../render/quads/quad-format.js';
import { Textures } from '../../render/textures/Textures.js';
import type { Engine } from '../../runtime/Engine.js';
import { stepUp } from '../../tree/paint/Pen.js';
import { DomMirror } from '../accessibility/DomMirror.js';
import { browserHost } from '../host/browser-host.js';
import { SafeArea } from '../host/SafeArea.js';
import type { AssetRoot } from '../host/web-roots.js';
import { heldImages } from './assets/held-images.js';
import type { TextureRoot } from './assets/TextureRoot.js';
import { CanvasInput, type Member } from './CanvasInput.js';
import { frameTime, stopTicking } from './frame-time.js';
import type { LiveViews } from './LiveViews.js';
import { currentProject } from './project.js';
import { QuadView } from './QuadView.js';
import { backEnds, loadBackEnd } from './renderers/back-ends.js';
import { ScenePresence } from './ScenePresence.js';
import { TEXTURE_KIT } from './texture-kit.js';

/** What a display needs of a Pixi `Application`. */
export interface PixiApp {
  readonly renderer: Renderer;
  readonly ticker?: Ticker;
}

export interface NiftyDisplayOptions extends NiftyOptions {
  /** Where files are looked up, in order. The Vite plugin's roots come after these; with neither, the page's folder. */
  readonly roots?: readonly (AssetRoot | TextureRoot)[];
  /** True looks among the built-in files before the roots, which spares a request for each. A game then cannot replace them. */
  readonly builtInsFirst?: boolean;
  /** A fixed size, as for a panel in the world. Without one, the display follows the renderer's. */
  readonly width?: number;
  readonly height?: number;
  /** False for a game with its own loop, which then calls `update`. */
  readonly autoUpdate?: boolean;
  /** False keeps the keyboard and gamepads away from this display. */
  readonly takesKeys?: boolean;
  /** Gets every problem. The default writes them to the console. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}

function isTextureRoot(root: AssetRoot | TextureRoot): root is TextureRoot {
  return typeof root === 'object' && typeof root.find === 'function';
}

function logDiagnostic(diagnostic: Diagnostic): void {
  const details = diagnostic.cause === undefined ? [] : [diagnostic.cause];
  console[diagnostic.severity === 'error' ? 'error' : 'warn'](formatDiagnostic(diagnostic), ...details);
}

/** A Pixi container that shows one UI. Put it anywhere in the scene, under any transform. */
export class NiftyDisplay extends Container {
  /** @internal */
  readonly renderer: Renderer;
  /** @internal */
  liveViews: LiveViews | undefined;
  private readonly nifty: Nifty;
  private readonly engine: Engine;
  private readonly member: Member;
  private readonly grid = new PixelGrid();
  private readonly textures = new Textures(TEXTURE_KIT);
  private readonly view: QuadView;
  private readonly input: CanvasInput;
  private readonly mirror: DomMirror;
  private readonly safeArea: SafeArea;
  private readonly alive = new AbortController();
  private readonly placement = new Matrix();
  private readonly nextPlacement = new Matrix();
  private hasMoved = false;
  private canvasHasChanged = true;
  private wasOnShow = false;
  private fixedSize: { readonly width: number; readonly height: number } | undefined;

  constructor({ renderer, ticker }: PixiApp, options: NiftyDisplayOptions = {}) {
    super({ label: 'NiftyDisplay' });
    if (!renderer) throw new Error('NiftyDisplay needs an initialised renderer: await app.init() first.');
    if (renderer.type === RendererType.WEBGL && (renderer as WebGLRenderer).context.webGLVersion !== 2)
      throw new Error(
        "NiftyDisplay needs WebGL 2, and this renderer has WebGL 1. Where a browser lacks it, start Pixi with preference: 'canvas'.",
      );
    const project = currentProject<NiftyDisplay>();
    const given = options.roots?.filter((root): root is AssetRoot => !isTextureRoot(root));
    const roots = project ? [...(given ?? []), project.files] : (given ?? ['.']);
    const { width, height, autoUpdate = true, takesKeys = true, onDiagnostic = logDiagnostic } = options;
    const { signal } = this.alive;
    const surface = new QuadSurface(this.textures, this.grid);
    this.renderer = renderer;
    this.input = CanvasInput.of(renderer);
    const host = browserHost(roots, (css) => this.input.cursor.show(this, css), signal);
    const heldImage = heldImages(options.roots?.filter(isTextureRoot) ?? [], () => this.engine, signal);
    this.nifty = createNifty(
      { ...host, heldImage, container: this, builtInsFirst: options.builtInsFirst },
      surface,
      options,
      onDiagnostic,
    );
    this.engine = this.nifty.engine;
    if (!backEnds.has(renderer.type))
      void this.engine.assets.progress.track(
        loadBackEnd(renderer.type).catch((cause) =>
          this.engine.diagnostics.error(`The code for the ${renderer.name} renderer did not load: ${messageOf(cause)}`),
        ),
      );
    project?.connect?.(this, signal);
    this.view = this.addChild(
      new QuadView(surface.buffer, this.textures, {
        containsPoint: (point) => this.input.isHit(this.member, point),
        drawn: () => this.member.presence.noteDrawn(),
      }),
    );
    this.safeArea = new SafeArea(() => (this.canvasHasChanged = true), signal);
    const canvas = renderer.canvas as HTMLCanvasElement;
    this.mirror = new DomMirror(this.engine, { canvas, takesKeys, toShare: (point) => this.toShare(point) }, signal);
    const presence = new ScenePresence(this.view, renderer);
    this.member = {
      engine: this.engine,
      takesKeys,
      mirror: this.mirror,
      presence,
      toLocal: ({ x, y }) => this.toPlainLocal(x, y),
    };
    this.input.add(this.member);
    if (width !== undefined || height !== undefined)
      this.resize(width ?? renderer.screen.width, height ?? renderer.screen.height);
    this.followCanvas();
    // Unlike the renderer, its texture also tells of a new resolution.
    const { source } = renderer.view.texture;
    const onResize = (): void => {
      this.canvasHasChanged = true;
      this.view.setArea(this.fixedSize ?? source);
    };
    source.on('resize', onResize);
    signal.addEventListener('abort', () => source.off('resize', onResize));
    // Changes made after `update` still show in the same frame. The display's own `onRender` is the game's.
    this.view.onRender = () => {
      if (this.canvasHasChanged) this.followCanvas();
      this.engine.settle();
      if (surface.buffer.count > MOST_QUADS)
        this.engine.diagnostics.error(`The screen passes the limit of ${MOST_QUADS} quads; the rest are not drawn.`);
    };
    if (autoUpdate && ticker) {
      const tick = (): void => this.update(frameTime(ticker));
      ticker.add(tick, undefined, UPDATE_PRIORITY.LOW + 1);
      signal.addEventListener('abort', () => stopTicking(ticker, tick));
    }
  }

  getNifty(): Nifty {
    return this.nifty;
  }

  /** Runs one frame of the UI and its app states. Call it before rendering, and only with `autoUpdate: false`. */
  update(milliseconds: number): void {
    if (this.destroyed) return;
    const mayHaveMoved = this.canvasHasChanged || !this.view.stoodStill;
    this.view.stoodStill = false;
    if (mayHaveMoved) this.followCanvas();
    const isOnShow = this.followScene();
    this.input.update(this.member, milliseconds);
    this.engine.update(milliseconds);
    this.liveViews?.update(this.grid.density);
    this.mirror.update(isOnShow, this.hasMoved);
    this.hasMoved = false;
  }

  /** Gives the display a fixed size, and lays its screens out anew. */
  resize(width: number, height: number): void {
    this.fixedSize = { width, height };
    this.followCanvas();
  }

  /** Whether a UI on this canvas took a DOM or Pixi event, in which case the game should leave it alone. */
  tookEvent(event: Event | { readonly nativeEvent: unknown }): boolean {
    return this.input.took(('nativeEvent' in event ? event.nativeEvent : event) as Event);
  }

  /** Ends the current screen and the app states, and frees every texture, sound and listener. */
  override destroy(options?: DestroyOptions): void {
    if (this.destroyed) return;
    this.engine.destroy();
    this.liveViews?.destroy();
    this.textures.clear();
    this.view.destroy();
    this.input.remove(this.member);
    this.alive.abort();
    super.destroy(options);
  }

  private followCanvas(): void {
    const { grid, renderer } = this;
    const { viewport } = this.engine;
    const size = this.fixedSize ?? renderer.screen;
    viewport.resize(size.width, size.height);
    this.view.setArea(size);
    // A display of a fixed size is somewhere in the scene, and has no edges in common with the window.
    if (this.fixedSize) viewport.setInsets(NO_SIDES);
    else if (this.canvasHasChanged)
      viewport.setInsets(this.safeArea.insetsOf(renderer.canvas as HTMLCanvasElement, size));
    const placement = this.getGlobalTransform(this.nextPlacement, false);
    this.canvasHasChanged = false;
    this.hasMoved ||= !placement.equals(this.placement);
    const { a, b, c, d } = this.placement.copyFrom(placement);
    const zoom = Math.sqrt(Math.max(a * a + b * b, c * c + d * d)) || 1;
    const density = renderer.resolution * Math.max(0.5, Math.min(8, stepUp(zoom)));
    if (density === grid.density) return;
    grid.density = density;
    viewport.fit();
  }

  private toShare(point: Point): Point {
    const { x, y } = this.placement.apply(point);
    const { width, height } = this.renderer.screen;
    return { x: x / width, y: y / height };
  }

  private toPlainLocal(x: number, y: number): Point {
    const local = this.toLocal({ x, y });
    return { x: local.x, y: local.y };
  }

  /** Tells whether it is on show. One that has just gone lets go of the pointer. */
  private followScene(): boolean {
    const { presence } = this.member;
    presence.update();
    const { isOnShow } = presence;
    if (this.wasOnShow && !isOnShow) {
      this.engine.pointer.cancel();
      this.engine.pointer.leave();
    }
    this.wasOnShow = isOnShow;
    return isOnShow;
  }
}
