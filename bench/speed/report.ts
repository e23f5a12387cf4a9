import {
  BINDING_COUNT,
  type BindingTimes,
  type Clock,
  CONTENDERS,
  type ContenderName,
  type SceneName,
} from '../protocol.js';
import { formatTable, kilobytes } from '../table.js';
import { HEAP_ELEMENTS, type HeapUse } from './heap.js';
import { millisecondsOf, type SceneRuns } from './time-scenes.js';

export type Results = ReadonlyMap<SceneName, SceneRuns>;

type Targets = Partial<Record<ContenderName, number>>;

/** How many times faster ours should be. On the timer, no scene should be slower than bare Pixi either. */
const TARGETS: Partial<Record<SceneName, Targets>> = {
  build: { peer: 15 },
  idle: { peer: 20, html: 1 },
  texts: { peer: 25 },
  resize: { peer: 8 },
  listBuild: { peer: 30 },
  listScroll: { peer: 25 },
  slide: { peer: 2, bare: undefined, html: 1 },
  plates: { bare: 1.1, html: 1.5 },
  platesFollow: { bare: 1.1, html: 1.5 },
  open: { peer: 6, html: 0.5 },
  openPacked: { html: 1 },
  flexTexts: { peer: 3, html: 5 },
  flexResize: { peer: 2, html: 2.5 },
  // Here `peer` is Pixi's HTMLText, and `bare` its Text with tags.
  richTexts: { peer: 10, bare: 10, html: 2 },
};
const HEAP_TARGET = 2000;
/** How many times the cost of a path an expression may have. */
const EXPRESSION_TARGET = 2;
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

export function formatJson({ timer, cpu }: Readonly<Record<Clock, Results>>): string {
  const entries = [...new Set([...timer.keys(), ...cpu.keys()])].map((scene) => {
    const [timed, busy] = [timer.get(scene), cpu.get(scene)].map((runs) => runs && timesOf(runs));
    return [scene, timed ? { ...timed, cpu: busy } : busy];
  });
  return JSON.stringify(Object.fromEntries(entries), undefined, 2);
}

export function formatTimes(clock: Clock, results: Results): string {
  const contenders = CONTENDERS.filter((name) => [...results.values()].some((runs) => runs.has(name)));
  const others = contenders.filter((name) => name !== 'ours');
  const rows = [...results].map(([scene, runs]) => {
    const times = timesOf(runs);
    const targets: Targets = { ...(clock === 'timer' && { bare: 1 }), ...TARGETS[scene] };
    return [
      scene,
      ...contenders.map((name) => times[name]?.toFixed(3) ?? '-'),
      ...others.flatMap((name) =>
        comparison(times.ours, times[name], targets[name], scene === 'idle' && name === 'bare' ? TIMER_STEP : 0),
      ),
      contenders.map((name) => runs.get(name)?.[0]?.drawCalls ?? '-').join(' / '),
    ];
  });
  const head = [
    clock === 'cpu' ? 'CPU time' : 'Timer',
    ...contenders.map((name) => `${name}, ms`),
    ...others.flatMap((name) => [`${name}/ours`, 'target', '']),
  ];
  return formatTable([[...head, 'Draw calls'], ...rows]);
}

export function formatBindings({ paths, expressions }: BindingTimes): string {
  const ratio = expressions / paths;
  return (
    `${BINDING_COUNT.toLocaleString('en')} unchanged bindings: paths ${paths.toFixed(3)} ms, expressions ` +
    `${expressions.toFixed(3)} ms, ${ratio.toFixed(2)}×; target under ${EXPRESSION_TARGET}×, ${verdict(ratio < EXPRESSION_TARGET)}`
  );
}

export function formatHeap({ objects, buffers }: HeapUse): string {
  const total = objects + buffers;
  return (
    `Heap at ${HEAP_ELEMENTS.toLocaleString('en')} elements: ${kilobytes(total, 2)} each ` +
    `(objects ${kilobytes(objects, 2)}, buffers ${kilobytes(buffers, 2)}); ` +
    `target ${kilobytes(HEAP_TARGET, 0)}, ${verdict(total <= HEAP_TARGET)}`
  );
}
