// Mocha's own report, and its counts in a file for scripts/test.ts to add up.
const { writeFileSync } = module.require('node:fs');
const { reporters } = module.require('mocha');

module.exports = function countingReporter(runner, options) {
  const { style, counts } = options.reporterOption;
  runner.once('end', () => writeFileSync(counts, JSON.stringify(runner.stats)));
  return new reporters[style](runner, options);
};
