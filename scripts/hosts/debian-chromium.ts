// Unpacks Debian's Chromium, its libraries and a font into the cache. It installs nothing, and needs
// neither root nor the system's package lists.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { temporaryFolder } from '../paths';
import { cachedFolder } from './cached-folder';
import { findProgram } from './find-program';

const EXECUTABLE = 'usr/lib/chromium/chromium';

/** Chromium stops at the first text that it draws if there is no font at all. */
const FONTS = `<fontconfig>
  <dir prefix="relative">usr/share/fonts</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
  <alias><family>monospace</family><prefer><family>DejaVu Sans Mono</family></prefer></alias>
  <alias><family>sans-serif</family><prefer><family>DejaVu Sans</family></prefer></alias>
  <match><edit name="family" mode="append_last"><string>DejaVu Sans</string></edit></match>
</fontconfig>`;

const noBrowser = (why: string) =>
  new Error(
    `No browser was found, and Debian's Chromium cannot be fetched: ${why}\n` +
      'Install Chromium, Chrome or Edge, or name one in STRINGSMITH_CHROMIUM.',
  );

function run(program: string, ...words: string[]) {
  const { status, stderr, error } = spawnSync(program, words, {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw noBrowser(`${program} failed.\n${error?.message ?? stderr.trim()}`);
  return stderr;
}

/** Returns the files of these packages and of all that they depend on. */
function download(...packages: string[]) {
  const state = temporaryFolder('apt');
  const [lists, archives, status] = ['lists', 'archives', 'status'].map((it) => join(state, it));
  for (const folder of [lists, archives]) mkdirSync(join(folder, 'partial'), { recursive: true });
  // With nothing listed as installed, the result does not depend on what this machine has today.
  writeFileSync(status, '');
  const options = [
    `Dir::State::Lists=${lists}`,
    `Dir::State::Status=${status}`,
    `Dir::Cache=${state}`,
    `Dir::Cache::Archives=${archives}`,
    'Debug::NoLocking=1',
    'Acquire::Retries=3',
  ].flatMap((option) => ['-o', option]);
  // An unreachable mirror is only a warning to `update`, and would show later as an unknown package.
  const warnings = run('apt-get', ...options, 'update');
  if (!readdirSync(lists).some((file) => file.includes('_Packages'))) {
    throw noBrowser(`apt-get found no list of packages.\n${warnings.trim()}`);
  }
  const downloading = ['install', '--download-only', '--no-install-recommends', '--yes'];
  run('apt-get', ...options, ...downloading, ...packages);
  return readdirSync(archives)
    .filter((file) => file.endsWith('.deb'))
    .map((file) => join(archives, file));
}

function unpack(folder: string) {
  if (!findProgram('apt-get')) throw noBrowser('this system has no apt-get.');
  for (const file of download('chromium', 'fonts-dejavu-core')) {
    // The C library has to be the one that belongs to the system's loader.
    if (!/\/libc6_[^/]*$/.test(file)) run('dpkg-deb', '--extract', file, folder);
  }
  if (!existsSync(join(folder, EXECUTABLE))) {
    throw noBrowser('the package "chromium" holds no browser here. On Ubuntu it is a snap.');
  }
  writeFileSync(join(folder, 'fonts.conf'), FONTS);
}

function libraryFolders(folder: string) {
  const machine = readdirSync(join(folder, 'usr/lib')).find((name) => name.includes('-linux-'));
  return [`lib/${machine}`, `usr/lib/${machine}`, `usr/lib/${machine}/pulseaudio`].map((path) =>
    join(folder, path),
  );
}

/** What Playwright needs to launch it. */
export function debianChromium() {
  const folder = cachedFolder('debian-chromium', "Debian's Chromium", unpack);
  return {
    executablePath: join(folder, EXECUTABLE),
    // Its sandbox needs a helper that belongs to root, where user namespaces are off.
    chromiumSandbox: false,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: libraryFolders(folder).join(delimiter),
      FONTCONFIG_FILE: join(folder, 'fonts.conf'),
    },
  };
}
