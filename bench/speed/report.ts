import { CONTENDERS, type ContenderName, type SceneName } from '../protocol.js';
import { formatTable, kilobytes } from '../table.js';
import { HEAP_ELEMENTS, type HeapUse } from './heap.js';
import { millisecondsOf, type SceneRuns } from './time-scenes.js';

export type Results = ReadonlyMap<SceneName, SceneRuns>;

/** How many times faster than the peer ours should be. No scene should be slower than bare Pixi. */
const TARGETS: Partial<Record<SceneName, number>> = {
  build: 15,
  idle: 20,
  texts: 25,
  resize: 8,
  listBuild: 30,
  listScroll: 25,
};
const HEAP_TARGET = 2000;
/** An idle frame may be slower than bare Pixi's by one step of the timer. */
const TIMER_STEP = 0.005;

function timesOf(runs: SceneRuns): Partial<Record<ContenderName, number>> {
  return Object.fromEntries([...runs].map(([contender, own]) => [contender, Number(millisecondsOf(own).toFixed(3))]));
}

function verdict(isMet: boolean): string {
  return isMet ? 'met' : 'MISSED';
}

/** The cells for the ratio, its target and the verdict. */
function comparison(ours: number | undefined, other: number | undefined, target?: number, slack = 0): string[] {
  if (ours === undefined || other === undefined) return ['-', '', ''];
  const ratio = `${(other / ours).toFixed(2)}×`;
  return target ? [ratio, `${target}×`, verdict(ours * target <= other + slack)] : [ratio, '', ''];
}

export function formatJson(results: Results): string {
  return JSON.stringify(Object.fromEntries([...results].map(([scene, runs]) => [scene, timesOf(runs)])), undefined, 2);
}

export function formatTimes(results: Results): string {
  const rows = [...results].map(([scene, runs]) => {
    const times = timesOf(runs);
    return [
      scene,
      ...CONTENDERS.map((contender) => times[contender]?.toFixed(3) ?? '-'),
      ...comparison(times.ours, times.peer, TARGETS[scene]),
      ...comparison(times.ours, times.bare, 1, scene === 'idle' ? TIMER_STEP : 0),
      CONTENDERS.map((contender) => runs.get(contender)?.[0]?.drawCalls ?? '-').join(' / '),
    ];
  });
  const head = [
    'Scene',
    ...CONTENDERS.map((name) => `${name}, ms`),
    'peer/ours',
    'target',
    '',
    'bare/ours',
    'target',
    '',
  ];
  return formatTable([[...head, 'Draw calls'], ...rows]);
}

export function formatHeap({ objects, buffers }: HeapUse): string {
  const total = objects + buffers;
  return (
    `Heap at ${HEAP_ELEMENTS.toLocaleString('en')} elements: ${kilobytes(total, 2)} each ` +
    `(objects ${kilobytes(objects, 2)}, buffers ${kilobytes(buffers, 2)}); ` +
    `target ${kilobytes(HEAP_TARGET, 0)}, ${verdict(total <= HEAP_TARGET)}`
  );
}
