// Runs the before-and-after cases in test/cases. A case is one of:
//   { id, input, options?, expected }       transform() returns `expected`
//   { id, input, options?, refused: true }  transform() throws a TransformError
//   { id, input, options?, oneOf }          transform() returns one of these
//   { scan, options?, ...any of these }     `rules`: scan() finds them in order; `fixed`: fix() returns it;
//                                           `stays`: fix() changes nothing; `staysOrBecomes`: or gives this;
//                                           `quiet`: there is no warning or error; `reason`: a finding has it
//   { inspect, expected }                   inspect() agrees on each field given
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '../../src/core';

const folder = join(__dirname, '../cases');

function checkScan({ scan: text, options, ...expected }) {
  const findings = core.scan(text, options);
  const fixed = core.fix(text, options);
  const actual = {
    // How a garbled phrase is cut into findings is the engine's choice.
    rules: findings
      .map(({ rule }) => rule)
      .filter((rule, i, rules) => rule !== 'mojibake' || rules[i - 1] !== rule),
    fixed,
    stays: fixed === text,
    staysOrBecomes: fixed === text ? expected.staysOrBecomes : fixed,
    quiet: findings.every(({ severity }) => severity !== 'warning' && severity !== 'error'),
    reason: findings.find(({ reason }) => reason)?.reason,
  };
  assert.notDeepEqual(expected, {});
  for (const [name, value] of Object.entries(expected)) assert.deepEqual(actual[name], value, name);
}

function check(row) {
  if ('scan' in row) {
    checkScan(row);
  } else if ('oneOf' in row) {
    const result = core.transform(row.id, row.input, row.options);
    assert.ok(row.oneOf.includes(result), result);
  } else if ('inspect' in row) {
    const report = core.inspect(row.inspect);
    assert.deepEqual(report, { ...report, ...row.expected });
  } else if (row.refused) {
    assert.ok(core.transforms.some(({ id }) => id === row.id));
    assert.throws(() => core.transform(row.id, row.input, row.options), core.TransformError);
  } else {
    assert.equal(core.transform(row.id, row.input, row.options), row.expected);
  }
}

for (const file of readdirSync(folder)) {
  describe(`cases in ${file}`, () => {
    for (const row of JSON.parse(readFileSync(join(folder, file), 'utf8'))) {
      const subject = JSON.stringify([row.input ?? row.scan ?? row.inspect, row.options ?? {}]);
      it(`${row.id ?? Object.keys(row)[0]} ${subject}`, () => check(row));
    }
  });
}
