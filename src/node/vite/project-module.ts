import { PROJECT_KEY } from '../../web/pixi/project.js';
import { ownModule } from './own-files.js';

/** The module that sets up the page under the dev server. */
export function developmentModule(urls: Record<string, string>): string {
  return `
import { HotReloader } from 'pixi-nifty';
import { inspect } from 'pixi-nifty/pixi';
import { connect } from ${JSON.stringify(ownModule('node/vite/client/connect'))};
globalThis.${PROJECT_KEY} = connect(import.meta.hot, ${JSON.stringify(urls)}, { HotReloader, inspect });`;
}

/** In production it is only the table. The bundler turns each reference into a URL that suits the base. */
export function productionModule(references: readonly (readonly [name: string, reference: string])[]): string {
  const entries = references.map(([name, id]) => `${JSON.stringify(name)}: import.meta.ROLLUP_FILE_URL_${id}`);
  return `globalThis.${PROJECT_KEY} = { files: { ${entries.join(', ')} } };`;
}
