import { fileURLToPath } from 'node:url';
import { minifySync, normalizePath, type Plugin } from 'vite';
import { chooseShortNames } from './choose.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** Shortens the names of internal members, which a game's minifier cannot do. */
export function shortenNames(): Plugin {
  const cache = chooseShortNames(ROOT);
  const include = new RegExp(`^(${Object.keys(cache).join('|')})$`);
  return {
    name: 'shorten-names',
    enforce: 'post',
    transform: {
      filter: { id: /\.ts$/ },
      handler(source, id) {
        if (!id.startsWith(normalizePath(`${ROOT}src/`))) return undefined;
        const { code, map, errors } = minifySync(`${id}.js`, source, {
          module: true,
          compress: true,
          mangle: false,
          codegen: { removeWhitespace: false },
          mangleProps: { include, cache },
          sourcemap: true,
        });
        if (errors[0]) this.error(errors[0].message);
        return { code, map };
      },
    },
  };
}
