import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import { pack } from '../../markup/packing/pack.js';

/** Packs the XML in styles/ for assets/built-in-files.ts. Whatever runs or builds the package's source needs it. */
export function packBuiltIns(): Plugin {
  return {
    name: 'pixi-nifty:built-ins',
    enforce: 'pre',
    load: {
      filter: { id: /\.xml\?.*\bbuilt-in\b/ },
      handler(id) {
        const path = id.slice(0, id.lastIndexOf('?'));
        this.addWatchFile(path);
        const packed = pack(readFileSync(path)) ?? this.error(`${path} has a mistake, which "nifty check" shows.`);
        return `export default ${JSON.stringify(packed)};`;
      },
    },
  };
}
