// Runs the before-and-after cases in test/cases. A case is one of:
//   { id, input, options?, expected }       transform() returns `expected`
//   { id, input, options?, refused: true }  transform() throws a TransformError
//   { scan, options?, rules, fixed }        scan() finds `rules` in order, and fix() returns `fixed`
//   { inspect, expected }                   inspect() agrees on each field given
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from '../../src/core';

const folder = join(__dirname, '../cases');

function check(row) {
  if ('scan' in row) {
    const rules = core.scan(row.scan, row.options).map(({ rule }) => rule);
    // How a garbled phrase is cut into findings is the engine's choice.
    assert.deepEqual(
      rules.filter((rule, i) => rule !== 'mojibake' || rules[i - 1] !== rule),
      row.rules,
    );
    assert.equal(core.fix(row.scan, row.options), row.fixed);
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
