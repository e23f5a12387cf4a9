import type { Plugin } from 'vite';

const COUNTING = '\0counting-yoga';

/** Yoga's nodes lie outside the heap, so the build gets a Yoga that counts them. */
export function countYogaNodes(): Plugin {
  return {
    name: 'count-yoga-nodes',
    enforce: 'pre',
    resolveId: (id, importer) => (id === 'yoga-layout/load' && importer !== COUNTING ? COUNTING : undefined),
    load: (id) =>
      id !== COUNTING
        ? undefined
        : `import { loadYoga as load } from 'yoga-layout/load';
          export * from 'yoga-layout/load';
          export async function loadYoga() {
            const yoga = await load();
            const { create, prototype: { free } } = yoga.Node;
            yoga.Node.create = (config) => (counts.yogaNodes++, create(config));
            yoga.Node.prototype.free = function () { counts.yogaNodes--; free.call(this); };
            return yoga;
          }`,
  };
}
