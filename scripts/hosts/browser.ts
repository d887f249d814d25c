import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { cachedInstall } from './cached-install';
import { findProgram } from './find-program';

const BROWSERS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:/Program Files/Google/Chrome/Application/chrome',
  'C:/Program Files (x86)/Microsoft/Edge/Application/msedge',
];

// Chromium stops at the first text that it draws if there is no font at all.
const FONTS = `<fontconfig>
  <dir>/usr/share/fonts</dir>
  <dir prefix="relative">fonts</dir>
  <cachedir prefix="xdg">fontconfig</cachedir>
</fontconfig>`;

function unpackChromium(folder: string) {
  const unpacked = (name: string) =>
    brotliDecompressSync(readFileSync(join(folder, 'node_modules/@sparticuz/chromium/bin', name)));
  writeFileSync(join(folder, 'chromium'), unpacked('chromium.br'), { mode: 0o755 });
  for (const name of ['al2023.tar.br', 'swiftshader.tar.br', 'fonts.tar.br']) {
    execFileSync('tar', ['-xof', '-'], { cwd: folder, input: unpacked(name) });
  }
  writeFileSync(join(folder, 'fonts.conf'), FONTS);
}

/** This build brings the libraries and the font that a bare Linux machine lacks. */
function chromiumFromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('Install Chromium, Chrome or Edge, or name one in STRINGSMITH_CHROMIUM.');
  }
  const folder = cachedInstall('chromium-158', ['@sparticuz/chromium@158.0.1'], unpackChromium);
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: join(folder, 'lib'), FONTCONFIG_PATH: folder },
  };
}

/** A headless Chromium that can reach loopback and nothing else. */
export function launchBrowser() {
  const executablePath = process.env.STRINGSMITH_CHROMIUM ?? findProgram(...BROWSERS);
  return chromium.launch({
    ...(executablePath ? { executablePath } : chromiumFromNpm()),
    // Chromium refuses to run as root with its sandbox on.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
