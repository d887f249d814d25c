// Mocha's own report, and its counts in a file for scripts/test.ts to add up.
const { writeFileSync } = module.require('node:fs');
const { reporters } = module.require('mocha');

module.exports = function countingReporter(runner, options) {
  const { style, counts } = options.reporterOption;
  const passedIn = [];
  const failedIn = [];
  runner.on('pass', ({ file }) => passedIn.push(file));
  runner.on('fail', ({ file }) => failedIn.push(file));
  runner.once('end', () =>
    writeFileSync(counts, JSON.stringify({ ...runner.stats, passedIn, failedIn })),
  );
  return new reporters[style](runner, options);
};
