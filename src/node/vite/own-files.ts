import { extname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createRunnableDevEnvironment, resolveConfig } from 'vite';
import { packBuiltIns } from './pack-built-ins.js';

const self = fileURLToPath(import.meta.url).replaceAll('\\', '/');

/** The folder of the package's modules: `dist`, or `src` when the plugin runs from the source. */
export const MODULES = self.split('/').slice(0, -3).join('/');

export const IS_INSTALLED = MODULES.includes('/node_modules/');

/** The file of one of the package's modules, such as `web/pixi/index`. */
export function ownModule(name: string): string {
  return `${MODULES}/${name}${extname(self)}`;
}

type Tooling = typeof import('./tooling.js');
let tooling: Promise<Tooling> | undefined;

/** Vite's `runnerImport` closes its runner at once, before the engine has imported Yoga and the font reader. */
async function runSource(file: string): Promise<Tooling> {
  const source = { consumer: 'server', dev: { moduleRunnerTransform: true }, resolve: { external: true } } as const;
  const config = await resolveConfig(
    { configFile: false, envDir: false, environments: { source }, plugins: [packBuiltIns()] },
    'serve',
  );
  const environment = createRunnableDevEnvironment('source', config, { runnerOptions: { hmr: false }, hot: false });
  await environment.init();
  return environment.runner.import<Tooling>(file);
}

/** The checker and the type generator hold the whole engine, whose source only Vite can run. */
export function loadTooling(): Promise<Tooling> {
  const file = ownModule('node/vite/tooling');
  tooling ??= file.endsWith('.ts') ? runSource(file) : import(/* @vite-ignore */ pathToFileURL(file).href);
  return tooling;
}
