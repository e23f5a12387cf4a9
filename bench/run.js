// Runs a TypeScript program, which Node 20 cannot do alone: node bench/run.js <file> [its arguments…]
import { resolve } from 'node:path';
import { runnerImport } from 'vite';

const [file, ...args] = process.argv.slice(2);
const { module } = await runnerImport(resolve(file), { logLevel: 'error' });
try {
  process.exitCode = (await module.main(args)) ? 0 : 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
