import { execSync, spawnSync } from 'node:child_process';

const PACKAGES = [
  ...['xvfb', 'xdotool', 'libgl1-mesa-dri', 'libegl1', 'libgles2'],
  ...['firefox-esr', 'libpci3', 'webkit2gtk-driver'],
];

export default function install() {
  const status = (name) => spawnSync('dpkg-query', ['-W', '-f=${Status}', name], { encoding: 'utf8' });
  if (status('dpkg').error) throw new Error(`These tests need Debian or a relative, with: ${PACKAGES.join(' ')}`);
  const missing = PACKAGES.filter((name) => !status(name).stdout.includes('ok installed'));
  if (missing.length === 0) return;
  const command = `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${missing.join(' ')}`;
  if (process.getuid() !== 0) throw new Error(`These tests need more packages. As root, run: ${command}`);
  execSync(command, { stdio: ['inherit', 'ignore', 'inherit'] });
}
