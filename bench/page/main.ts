import type { BenchPage, ContenderName } from '../protocol.js';
import { SceneRunner } from './SceneRunner.js';

/** A page loads only its own contender, because the peer patches Pixi's classes. */
const MODULES = {
  ours: () => import('./contenders/ours.js'),
  peer: () => import('./contenders/peer.js'),
  bare: () => import('./contenders/bare.js'),
  html: () => import('./contenders/html.js'),
};

async function start(name: ContenderName): Promise<BenchPage> {
  if (!crossOriginIsolated) throw new Error('The page is not cross-origin isolated, so its timer is too coarse.');
  const { createContender } = await MODULES[name]();
  return new SceneRunner(await createContender());
}

window.bench = start(location.hash.slice(1) as ContenderName);
