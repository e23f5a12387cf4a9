import { ExtensionType, extensions, RendererType } from 'pixi.js';
import type { BackEndClass } from './BackEnd.js';

/** Those that have been downloaded, by the type of their renderer. */
export const backEnds = new Map<number, BackEndClass>();

export async function loadBackEnd(type: number): Promise<void> {
  if (type === RendererType.WEBGL) backEnds.set(type, (await import('./WebGlBackEnd.js')).WebGlBackEnd);
  else if (type === RendererType.WEBGPU) backEnds.set(type, (await import('./WebGpuBackEnd.js')).WebGpuBackEnd);
  else backEnds.set(type, (await import('./CanvasBackEnd.js')).CanvasBackEnd);
}

const LOADERS = [
  [ExtensionType.WebGLLoader, RendererType.WEBGL],
  [ExtensionType.WebGPULoader, RendererType.WEBGPU],
  [ExtensionType.CanvasLoader, RendererType.CANVAS],
] as const;

// A renderer waits for these as it starts, so a display can draw in its first frame. One that fails is left to the
// display, which tries again and has someone to tell.
for (const [type, renderer] of LOADERS)
  extensions.add({ extension: { type, name: 'pixi-nifty' }, load: () => loadBackEnd(renderer).catch(() => {}) });
