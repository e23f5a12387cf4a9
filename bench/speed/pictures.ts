import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { SCREEN } from '../page/content.js';
import type { SceneName } from '../protocol.js';
import type { SceneRuns } from './time-scenes.js';

/** Pixi and pixi-nifty place glyphs a fraction of a pixel apart, so squares of this side are compared by their means. */
const SQUARE = 4;
/** Of 255, in any channel of any square. */
const TOLERANCE = 48;
/** Pixi's tagged text has thinner outlines at the top and the bottom, by up to 56. Another digit differs by 200. */
const OUTLINE_TOLERANCE = 72;

function pngOf(dataUrl: string): Buffer {
  return Buffer.from(dataUrl.slice(dataUrl.indexOf(',') + 1), 'base64');
}

async function meansOf(dataUrl: string): Promise<Float32Array> {
  const { width, height } = SCREEN;
  const context = createCanvas(width, height).getContext('2d');
  context.drawImage(await loadImage(pngOf(dataUrl)), 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const means = new Float32Array(data.length / SQUARE ** 2);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const square = Math.floor(pixel / width / SQUARE) * (width / SQUARE) + Math.floor((pixel % width) / SQUARE);
    for (let channel = 0; channel < 3; channel++)
      (means[4 * square + channel] as number) += (data[4 * pixel + channel] as number) / SQUARE ** 2;
  }
  return means;
}

/** Where two pictures first differ; undefined if they show the same. */
export async function findDifference(first: string, second: string, tolerance: number): Promise<string | undefined> {
  if (first === second) return undefined;
  const [a, b] = await Promise.all([meansOf(first), meansOf(second)]);
  const at = a.findIndex((mean, index) => Math.abs(mean - (b[index] as number)) > tolerance);
  if (at < 0) return undefined;
  const [square, columns] = [Math.floor(at / 4), SCREEN.width / SQUARE];
  return `${SQUARE * (square % columns)}, ${SQUARE * Math.floor(square / columns)}`;
}

/**
 * Saves the last frame of each contender, and returns what is wrong. All must show the same. The timed frames must
 * have changed the picture, by the same measure, which also proves that the measure can tell.
 */
export async function checkPictures(scene: SceneName, runs: SceneRuns, folder: string): Promise<string[]> {
  const tolerance = scene === 'richTexts' ? OUTLINE_TOLERANCE : TOLERANCE;
  const problems = new Set<string>();
  const pages = [...runs].flatMap(([contender, own]) => own.map((run) => ({ contender, ...run })));
  for (const { contender, before, after } of pages) {
    writeFileSync(join(folder, `${scene}-${contender}.png`), pngOf(after));
    const reference = pages[0] as (typeof pages)[number];
    // HTMLText shows a text some frames late, and drops those that come meanwhile.
    const lags = scene === 'richTexts' && [contender, reference.contender].includes('peer');
    const place = !lags && (await findDifference(reference.after, after, tolerance));
    if (place) problems.add(`${scene}: ${contender} and ${reference.contender} draw different things at ${place}.`);
    const hasChanged = (await findDifference(before, after, tolerance)) !== undefined;
    if (hasChanged === (scene === 'idle'))
      problems.add(`${scene}: the picture of ${contender} ${hasChanged ? 'changed' : 'did not change'}.`);
  }
  return [...problems];
}
