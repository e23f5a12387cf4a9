// What the page and the program that drives it both know.

export const CONTENDERS = ['ours', 'peer', 'bare'] as const;
export type ContenderName = (typeof CONTENDERS)[number];

export const SCENE_NAMES = [
  'build',
  'idle',
  'texts',
  'resize',
  'listBuild',
  'listScroll',
  'effects',
  'bindings',
] as const;
export type SceneName = (typeof SCENE_NAMES)[number];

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

/** `window.bench`. A page serves one contender, and runs one scene. */
export interface BenchPage {
  /** Loads the scene's files and runs it for a while, so that its code is compiled and its glyphs are drawn. */
  warmUp(scene: SceneName, frames: number): Promise<void>;
  measure(): Run;
  /** In place of `measure`: many more frames, for a profiler to sample. */
  exercise(): void;
  /** Shows an inventory of this many rows in place of the last one. */
  showRows(rows: number): Promise<void>;
}

declare global {
  interface Window {
    bench: Promise<BenchPage>;
  }
}
