import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The headless shell comes first: it opens a page in half the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

function onPath(names: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser in CHROME_BIN, on PATH, or installed by Playwright. */
export function findBrowser(): string | undefined {
  const named = process.env.CHROME_BIN;
  if (!named) return onPath(NAMES) ?? [chromium.executablePath()].find(existsSync);
  const found = existsSync(named) ? named : onPath([named]);
  if (!found) throw new Error(`CHROME_BIN is "${named}", which does not exist.`);
  return found;
}

export default function installBrowser(): void {
  if (findBrowser()) return;
  const useApt = process.getuid?.() === 0 && onPath(['apt-get']);
  const command = useApt
    ? 'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium-headless-shell'
    : 'npx playwright-core install chromium';
  console.error(`No Chromium or Chrome on PATH or in CHROME_BIN. Installing one: ${command}`);
  // The standard output is left to the caller, whose own may be read by a program.
  execSync(command, { stdio: ['inherit', process.stderr, 'inherit'] });
  if (!findBrowser()) throw new Error('This needs Chromium or Chrome. Install one, or set CHROME_BIN.');
}
