import { clamp, type Size } from './simulation/geometry.js';

/** More pixels than this cost much and show little. */
const HIGHEST_RESOLUTION = 2;

/** The least room that every screen gets. A phone on its side is too low to shrink a desktop's layout onto. */
export function baseSizeFor({ width, height }: Size): Size {
  return width < height ? { width: 390, height: 720 } : { width: 820, height: clamp(height, 390, 600) };
}

/** Canvas pixels per CSS pixel. At a sharpness of 0, each pixel of the UI's layout still has one, so text stays legible. */
export function resolutionFor(screen: Size, devicePixelRatio: number, sharpness: number): number {
  const base = baseSizeFor(screen);
  const highest = Math.min(devicePixelRatio, HIGHEST_RESOLUTION);
  const lowest = Math.min(highest, Math.max(base.width / screen.width, base.height / screen.height));
  return lowest * (highest / lowest) ** sharpness;
}
