import { COLUMNS } from '../page/content.js';
import type { Lab } from './Lab.js';

const ROWS = 250;
/** Three to a cell. The rows' own panels are paid for, but not counted. */
export const HEAP_ELEMENTS = 3 * COLUMNS * ROWS;

/** Bytes for each element of a drawn inventory. */
export interface HeapUse {
  readonly objects: number;
  /** The contents of array buffers, such as the vertices, which lie outside V8's heap. */
  readonly buffers: number;
}

export function measureHeap(lab: Lab): Promise<HeapUse> {
  return lab.withPage('ours', async (page) => {
    const session = await page.context().newCDPSession(page);
    const bytesWith = async (rows: number): Promise<HeapUse> => {
      await page.evaluate(async (count) => (await window.bench).showRows(count), rows);
      // Buffers are freed after the collection that finds them dead.
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
      if (backingStorageSize === undefined)
        throw new Error('This browser is too old to report the size of its buffers.');
      return { objects: usedSize, buffers: backingStorageSize };
    };
    // One row loads the font and the icons, and leaves next to no room in the buffers.
    const before = await bytesWith(1);
    const after = await bytesWith(1 + ROWS);
    return {
      objects: (after.objects - before.objects) / HEAP_ELEMENTS,
      buffers: (after.buffers - before.buffers) / HEAP_ELEMENTS,
    };
  });
}
