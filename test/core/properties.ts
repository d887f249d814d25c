// What the property tests share. Set SEED to try other inputs.
import fc from 'fast-check';

const AWKWARD_UNITS = [
  ...'aAzZ019 \t\n.,;:!?-_/\\"\'`$#%&{}()[]<>=+*@|~^xuU',
  ...'éßİıǆΣςЖא木😀“”’—…\u0000\u001b\u007f\u0085\u00a0\u00ad\u0301\u200b\u200d\u202e\u2028\ufe0f\ufeff\ufffd',
  '\r\n',
  '👩\u200d🚀',
  '🇳🇴',
  'Ã©',
];

const textOf = (units) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 40, size: 'max' });

/** Well-formed text made of what tends to break string handling. */
export const awkwardText = textOf(AWKWARD_UNITS);

/** The same with lone surrogates and lone carriage returns. */
export const brokenText = textOf([...AWKWARD_UNITS, '\ud800', '\udc00', '\r']);

export const SEED = Number(process.env.SEED ?? 1);

/** `forAll(arbitrary, …, check)` runs `check` on seeded random values. */
export function forAll(...arbitrariesAndCheck) {
  fc.assert(fc.property(...arbitrariesAndCheck), {
    seed: SEED,
    numRuns: Number(process.env.RUNS ?? 300),
  });
}
