// Whether `fix`, with every rule on, ever makes a garbled line worse. docs/mojibake.md gives the method.
import { fix } from '../../dist/core';
import { evenly, garble, linesIn, RARE_WRITERS, WRITERS } from '../../scripts/corpus/garble';
import { readProse, readTranslations } from '../../scripts/corpus/read';
import { MIX_UPS, utf8As } from './garble';
import { printTable } from './measure';
import { percent, SHARE, SPLIT } from './only-mojibake';

const LINES = { ofUsualPair: 300 * SHARE, ofAnyPair: 20 * SHARE, ofUtf8: 10_000 * SHARE };
const LINES_OF_A_BLOCK = 20;
const ENCODINGS = [...Object.keys(WRITERS), ...Object.keys(RARE_WRITERS), 'UTF-8'];
const EVERY_PAIR = ENCODINGS.flatMap((actual) =>
  [...ENCODINGS, 'Latin1'].flatMap((readAs) => (readAs === actual ? [] : [[actual, readAs]])),
);

const pools = new Map(ENCODINGS.map((name) => [name, linesIn(name, SPLIT, 1000).flat()]));

/** Each pair takes other lines. */
const garbledBy = (pairs, count) =>
  pairs.map(([actual, readAs], i) =>
    evenly(pools.get(actual).slice(i % 47), count)
      .map((line) => ({ line, garbled: garble(line, actual, readAs), actual, readAs }))
      .filter(({ line, garbled }) => garbled !== line),
  );

/** A line that is whole again may then get the fixes that it would have got anyway. */
const isRepaired = ({ line, fixed }) => fixed === line || fixed === fix(line);

function fixedInBlocks(samples, length) {
  const blocks = Array.from({ length: Math.ceil(samples.length / length) }, (_, i) =>
    samples.slice(i * length, (i + 1) * length),
  );
  return blocks.flatMap((block) => {
    const lines = fix(block.map(({ garbled }) => garbled).join('\n')).split('\n');
    return block.map((sample, i) => ({ ...sample, fixed: lines[i] }));
  });
}

function rowsOf(name, groups) {
  return [1, LINES_OF_A_BLOCK].map((length) => {
    const results = groups.flatMap((samples) => fixedInBlocks(samples, length));
    const changed = results.filter(({ fixed, garbled }) => fixed !== garbled);
    const worse = changed.filter((result) => !isRepaired(result));
    if (process.env.SHOW && length === 1)
      for (const { actual, readAs, ...texts } of evenly(worse, 40))
        console.log(
          actual,
          readAs,
          JSON.stringify(Object.values(texts).map((text) => text.slice(0, 60))),
        );
    return {
      Damage: name,
      Given: length === 1 ? 'Alone' : `In blocks of ${length}`,
      Lines: results.length,
      'Repaired, %': percent(changed.length - worse.length, results.length, 2),
      Worse: worse.length,
      'Worse, %': percent(worse.length, results.length, 3),
    };
  });
}

const prose = SPLIT === 'held-out' ? readProse(SPLIT) : readProse('tuning');
const clean = [...readTranslations(SPLIT).values(), ...prose.values()]
  .flat()
  .filter((line) => !/[\x80-\x9f]/.test(line));
const utf8Rows = ['Windows-1252', 'Latin1'].flatMap((page) => {
  const once = utf8As(page);
  return Object.entries({ once, twice: (line) => once(once(line)) }).flatMap(([times, damage]) =>
    rowsOf(`UTF-8 read as ${page}, ${times}`, [
      evenly(clean, LINES.ofUtf8).map((line) => ({ line, garbled: damage(line) })),
    ]),
  );
});

printTable('Garbled lines after fix (targets: under 0.1% worse; 99% of misread UTF-8 repaired)', [
  ...rowsOf(`The ${MIX_UPS.length} usual mix-ups`, garbledBy(MIX_UPS, LINES.ofUsualPair)),
  ...rowsOf(`All ${EVERY_PAIR.length} pairs`, garbledBy(EVERY_PAIR, LINES.ofAnyPair)),
  ...utf8Rows,
]);
