import { execSync } from 'node:child_process';

/** Builds `dist/` once for all the tests under tests/package/, and only in a run that has some of them. */
export function setup() {
  execSync('npm run build', {
    encoding: 'utf8',
    cwd: new URL('../..', import.meta.url),
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
