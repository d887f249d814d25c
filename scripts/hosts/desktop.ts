import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { cache } from '../paths';
import { releaseOf } from './releases';

const DOWNLOADS = 'https://update.code.visualstudio.com/api/releases/stable';
const PROBE_MS = 3000;

function isDownloaded(release: string, cachePath: string) {
  const folders = existsSync(cachePath) ? readdirSync(cachePath) : [];
  return folders.some(
    (name) => name.endsWith(`-${release}`) && existsSync(join(cachePath, name, 'is-complete')),
  );
}

/**
 * The executable of desktop VS Code, downloaded if need be. Throws, within seconds, with the reason
 * why there is none: left alone, test-electron retries an unreachable host for minutes.
 */
export async function getDesktop(
  version: string,
  { env = process.env, platform = process.platform, downloads = DOWNLOADS, cachePath = cache } = {},
) {
  if (env.STRINGSMITH_DESKTOP) return env.STRINGSMITH_DESKTOP;
  if (platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) {
    throw new Error('Desktop VS Code needs a display, and there is none.');
  }
  const { desktop: release } = releaseOf(version);
  if (!isDownloaded(release, cachePath)) {
    const answer = await fetch(downloads, { signal: AbortSignal.timeout(PROBE_MS) }).catch(
      () => {},
    );
    if (!answer?.ok) throw new Error('Desktop VS Code cannot be downloaded.');
  }
  return downloadAndUnzipVSCode({ version: release, cachePath });
}
