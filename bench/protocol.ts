// What the page and the program that drives it both know.

export const RENDERERS = ['webgl', 'webgpu', 'canvas'] as const;
export type RendererName = (typeof RENDERERS)[number];

export const CONTENDERS = ['ours', 'peer', 'bare', 'html'] as const;
export type ContenderName = (typeof CONTENDERS)[number];

/** Ours uses Nifty's layouts in these. */
const TIMED_SCENES = [
  'build',
  'idle',
  'texts',
  'resize',
  'listBuild',
  'listScroll',
  'effects',
  'bindings',
  'slide',
] as const;
/** These need no layout, and so no peer. */
const PLATE_SCENES = ['plates', 'platesFollow'] as const;
const OPEN_SCENES = ['open', 'openPacked'] as const;
export const SCENE_NAMES = [
  ...TIMED_SCENES,
  ...PLATE_SCENES,
  ...OPEN_SCENES,
  'flexBuild',
  'flexTexts',
  'flexResize',
  'richTexts',
] as const;
export type SceneName = (typeof SCENE_NAMES)[number];
export type OpenScene = (typeof OPEN_SCENES)[number];

export function isOpening(scene: SceneName): scene is OpenScene {
  return OPEN_SCENES.some((name) => name === scene);
}

/** What `openPacked` opens, which the Vite plugin has packed. */
export const PACKED_FILE = 'inventory.xml';

/**
 * `timer` runs frames back to back in one task, and times each. A browser styles, lays out and paints HTML outside any
 * timer, so `cpu` lets it run real frames, and asks it for all the time that its main thread was busy.
 */
export type Clock = 'timer' | 'cpu';

/** Where the timer compares the three on Pixi, the other clock is only needed to compare ours with HTML. */
export function contendersOn(clock: Clock, scene: SceneName): readonly ContenderName[] {
  // The peer is Pixi's HTMLText here, which does most of its work after the timer has stopped.
  if (scene === 'richTexts') return clock === 'timer' ? ['ours', 'bare'] : CONTENDERS;
  if (PLATE_SCENES.some((name) => name === scene))
    return clock === 'timer' ? ['ours', 'bare'] : ['ours', 'bare', 'html'];
  if (scene === 'openPacked') return clock === 'timer' ? [] : ['ours', 'html'];
  const isTimed = TIMED_SCENES.some((name) => name === scene);
  if (clock === 'timer') return isTimed ? ['ours', 'peer', 'bare'] : [];
  return isTimed ? ['ours', 'html'] : CONTENDERS;
}

/** A scene warms up this many frames at a time, and is then built anew, so that its effects never run out. */
export const WARM_UP_ROUND = 100;

/** The result of one scene in one page. */
export interface Run {
  readonly milliseconds: readonly number[];
  /** In the last frame. */
  readonly drawCalls: number;
  /** PNGs, as data URLs, of the frame before the timed ones and of the last of them. */
  readonly before: string;
  readonly after: string;
}

export const BINDING_COUNT = 5000;

/** Milliseconds of an update in which none of that many bindings has changed. */
export interface BindingTimes {
  readonly paths: number;
  readonly expressions: number;
}

/** `window.bench`. A page serves one contender, and runs one scene. */
export interface BenchPage {
  /** Loads the scene's files and runs it for a while, so that its code is compiled and its glyphs are drawn. */
  warmUp(scene: SceneName, frames: number): Promise<void>;
  measure(): Run;
  /** For the `cpu` clock: gets ready for a sample, unmeasured. False if there have been enough. */
  prepareSample(): Promise<boolean>;
  /** Runs that sample in real frames, and resolves with their number and the last one's draw calls. */
  playSample(): Promise<{ readonly frames: number; readonly drawCalls: number }>;
  /** In place of `measure`: many more frames, for a profiler to sample. */
  exercise(): Promise<void>;
  /** Shows an inventory of this many rows in place of the last one. */
  showRows(rows: number): Promise<void>;
  timeIdleBindings(): Promise<BindingTimes>;
}

declare global {
  interface Window {
    bench: Promise<BenchPage>;
  }
}
