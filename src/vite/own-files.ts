import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';

const self = fileURLToPath(import.meta.url).replaceAll('\\', '/');

/** The folder of the package's modules: `dist`, or `src` when the plugin runs from the source. */
export const MODULES = self.split('/').slice(0, -2).join('/');

export const IS_INSTALLED = MODULES.includes('/node_modules/');

/** The file of one of the package's modules, such as `pixi/index`. */
export function ownModule(name: string): string {
  return `${MODULES}/${name}${extname(self)}`;
}
