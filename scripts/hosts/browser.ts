import { chromium } from 'playwright-core';
import { debianChromium } from './debian-chromium';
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

/** A headless Chromium that can reach loopback and nothing else. */
export function launchBrowser() {
  const executablePath = process.env.STRINGSMITH_CHROMIUM ?? findProgram(...BROWSERS);
  return chromium.launch({
    // Chromium refuses to run as root with its sandbox on.
    chromiumSandbox: process.getuid?.() !== 0,
    ...(executablePath ? { executablePath } : debianChromium()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
