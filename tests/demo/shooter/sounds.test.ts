import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

const FOLDER = new URL('../../../screens/sounds/', import.meta.url);
const FILES = readdirSync(FOLDER).filter((name) => name.endsWith('.wav'));
const HEADER_BYTES = 44;

function samplesOf(name: string): number[] {
  const data = readFileSync(new URL(name, FOLDER)).subarray(HEADER_BYTES);
  return Array.from({ length: data.length / 2 }, (_, index) => data.readInt16LE(index * 2) / 32768);
}

describe('the sounds', () => {
  it.each(FILES)('%s is audible and unclipped', (name) => {
    const samples = samplesOf(name);
    const peak = samples.reduce((loudest, sample) => Math.max(loudest, Math.abs(sample)), 0);
    expect(peak).toBeGreaterThan(0.1);
    expect(peak).toBeLessThan(0.9);
  });

  it.each(FILES)('%s passes from its end to its start without a click', (name) => {
    const samples = samplesOf(name);
    const [seam, ...steps] = samples.map((sample, index) => Math.abs(sample - (samples.at(index - 1) ?? 0)));
    expect(seam).toBeLessThan((2 * steps.reduce((sum, step) => sum + step)) / steps.length);
  });

  it('are a small download', () => {
    expect(FILES.reduce((bytes, name) => bytes + readFileSync(new URL(name, FOLDER)).length, 0)).toBeLessThan(900_000);
  });
});
