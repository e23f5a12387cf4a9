import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

/** A `WeakRef` holds on until the task ends, and finalizers run in a later one. */
export async function collectGarbage() {
  await setTimeout();
  collect();
  await setTimeout();
}
