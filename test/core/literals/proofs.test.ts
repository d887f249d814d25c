// What we write and read in each dialect is what the language's own toolchain reads.
// SEED and RUNS choose other and more texts.
import assert from 'node:assert/strict';
import { onFirstUse } from '../../../src/core/text/on-first-use';
import { claimsOf } from './claims';
import { specimens } from './specimens';
import { requireTools, toolchains } from './toolchains';

for (const language of Object.keys(specimens)) {
  describe(`${language} literals`, function () {
    this.timeout(600_000);
    const claims = onFirstUse(() => claimsOf(language));

    it('are refused only where their form cannot hold the text', () => void claims());

    if (!(language in toolchains)) return;
    const { tools, evaluate, normalize = (value) => value } = toolchains[language];

    it(`have the values that ${tools[0] ?? 'their parser'} reads`, async function () {
      requireTools(this, tools);
      const values = await evaluate(claims().map(({ literal }) => literal));
      const wrong = claims()
        .map((claim, index) => ({ ...claim, actual: values[index] }))
        .filter(({ value, actual }) => normalize(value) !== actual)
        .sort((one, other) => one.literal.length - other.literal.length);
      const shown = wrong.slice(0, 8).map((claim) => JSON.stringify(claim));
      assert.ok(
        wrong.length === 0,
        `${wrong.length} of ${claims().length} differ:\n${shown.join('\n')}`,
      );
    });
  });
}
