import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { writeUserSettings } from '../hosts/user-settings';
import { temporaryFolder } from '../paths';

/** Runs a staged suite in desktop VS Code, with a profile of its own. */
export async function runOnDesktop({ extension, suite, folder, executable }) {
  // It will hold a socket, whose whole path may have 103 characters on macOS.
  const userData = temporaryFolder('d');
  writeUserSettings(userData);
  await runTests({
    vscodeExecutablePath: executable,
    extensionDevelopmentPath: extension,
    extensionTestsPath: suite,
    launchArgs: [
      folder,
      `--user-data-dir=${userData}`,
      `--extensions-dir=${join(userData, 'extensions')}`,
      // As on the server, so that its diagnostics and fixes are not mixed with ours.
      '--disable-extension=vscode.typescript-language-features',
    ],
  });
}
