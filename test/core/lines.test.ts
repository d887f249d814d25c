import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transform } from '../../src/core';
import { awkwardText, forAll } from './properties';

describe('splitToLines', () => {
  it('undoes joinLines with escape, also when separators overlap', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'ab|, \\\n🍵😀'),
      maxLength: 30,
      size: 'max',
    });
    const separators = fc.constantFrom(',', ', ', '|', '||', 'aba', 'aab', '🍵');
    forAll(text, separators, (lines, separator) => {
      const options = { separator, escape: true };
      assert.equal(
        transform('splitToLines', transform('joinLines', lines, options), options),
        lines,
      );
    });
  });
});

describe('groupDigits', () => {
  it("agrees with the runtime's formatting of whole numbers", () => {
    forAll(fc.bigInt(), (number) =>
      assert.equal(
        transform('groupDigits', String(number), { separator: ',' }),
        number.toLocaleString('en'),
      ),
    );
  });

  it('only adds separators', () => {
    forAll(awkwardText, (text) =>
      assert.equal(
        transform('groupDigits', text, { separator: '☃', size: 1 }).replaceAll('☃', ''),
        text,
      ),
    );
  });
});

describe('splitLastField', () => {
  it('finds any number after any timestamp and delimiter', () => {
    const stamps = fc.constantFrom('2021-02-03 08:15:00', '3/2/21 8:15', '03.02.2021', 'pump 7b');
    const delimiters = fc.constantFrom(' ', '\t', ',', ';', '|', ' | ', ', ', '=', ' - ');
    forAll(
      stamps,
      delimiters,
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      (stamp, delimiter, number) =>
        assert.equal(
          transform('splitLastField', stamp + delimiter + number),
          `${stamp}\t${number}`,
        ),
    );
  });
});

describe('normalizeEpisode', () => {
  it('reads every spelling alike, and leaves its own result', () => {
    forAll(fc.integer({ min: 1, max: 18 }), fc.integer({ min: 1, max: 30 }), (season, episode) => {
      const [ss, ee] = [season, episode].map((number) => String(number).padStart(2, '0'));
      for (const marker of [
        `s${season}e${episode}`,
        `e${ee}s${ss}`,
        `${season}x${episode}`,
        `${season}${ee}`,
        `S${ss}E${ee}`,
      ]) {
        assert.equal(
          transform('normalizeEpisode', `a.2019.${marker}.720p.x264.mkv`),
          `a.2019.S${ss}E${ee}.720p.x264.mkv`,
        );
      }
    });
  });
});
