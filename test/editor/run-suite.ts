// The part of the test runner that runs inside VS Code, in Node or in a web worker.
import mochaPackage from 'mocha';
import { Uri, version, workspace } from 'vscode';

// Mocha's browser build exports an instance, and puts the class on the global object.
const Mocha = globalThis.Mocha ?? mochaPackage;

/** Prints progress as it goes, and leaves the outcome in a file for the script outside. */
export async function runSuite(loadTests: () => void, grep: string, resultsName: string) {
  const results = { version, passed: 0, skipped: 0, failures: [] as object[] };

  function reporter(runner) {
    runner.on('pass', (test) => {
      results.passed++;
      console.log(`[test] pass  ${test.fullTitle()}`);
    });
    runner.on('pending', (test) => {
      results.skipped++;
      console.log(`[test] skip  ${test.fullTitle()}`);
    });
    runner.on('fail', (test, { message, stack, showDiff, actual, expected }) => {
      const values = showDiff && { actual: stringify(actual), expected: stringify(expected) };
      results.failures.push({ title: test.fullTitle(), message, stack, ...values });
      console.log(`[test] FAIL  ${test.fullTitle()}`);
    });
  }

  const mocha = new Mocha({ reporter, grep, timeout: 120_000 });
  mocha.suite.emit('pre-require', globalThis, '', mocha);
  loadTests();
  await new Promise((resolve) => mocha.run(resolve));
  const file = Uri.joinPath(workspace.workspaceFolders![0].uri, resultsName);
  await workspace.fs.writeFile(file, new TextEncoder().encode(JSON.stringify(results)));
}

function stringify(value: unknown) {
  return Mocha.utils.stringify(value).slice(0, 2000);
}
