import { generateTypes } from '../generate/generate-types.js';
import { writeOutput } from '../workspace/write-output.js';
import type { Command } from './Command.js';

export const types: Command = {
  summary: 'Write declarations of the screens, ids and controllers, to --out or the standard output.',
  files: 'FILE...',
  options: ['out'],
  async run(files, { root, out }) {
    const declarations = await generateTypes(files, { roots: root });
    if (out) await writeOutput(out, declarations);
    else process.stdout.write(declarations);
    return 0;
  },
};
