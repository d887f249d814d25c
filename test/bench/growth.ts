// Every transform with each of its flags and choices, the lexer and scan, on 1 and 10 million
// characters, under a 1 GB heap.
// The whole is long. The variable GROWTH, a regular expression, picks among "subject/text":
//   GROWTH='^scan/' npm run bench -- growth
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { isMeasured, SUBJECTS, unitsFor } from './growth-work';
import { printTable } from './measure';

const TIME_LIMIT_SECONDS = 120;
/** Below this many milliseconds at 10 MB, a ratio shows only noise. */
const MEASURABLE = 200;

const filter = new RegExp(process.env.GROWTH ?? '');
const work = join(__dirname, '../../out/growth-work.js');
buildSync({
  entryPoints: [join(__dirname, 'growth-work.ts')],
  outfile: work,
  bundle: true,
  platform: 'node',
  mainFields: ['module', 'main'],
});

function measureApart(subject, unit) {
  const script = `const [work, ...names] = process.argv.slice(1);
    process.stdout.write(JSON.stringify(require(work).measure(...names)))`;
  const { status, stdout, stderr, error } = spawnSync(
    process.execPath,
    ['--max-old-space-size=1024', '--eval', script, work, subject, unit],
    { encoding: 'utf8', timeout: TIME_LIMIT_SECONDS * 1000 },
  );
  if (status === 0) return { unit, ...JSON.parse(stdout) };
  const cause = /^(?:\w*Error|FATAL ERROR).*/m.exec(stderr)?.[0];
  return { unit, failure: error ? `over ${TIME_LIMIT_SECONDS} s` : (cause ?? 'crashed') };
}

function summarize(subject, results) {
  const finished = results.filter(({ failure }) => !failure);
  const worst = (among, figureOf) => {
    const [first] = among.toSorted((one, other) => figureOf(other) - figureOf(one));
    return first ? `${Math.round(figureOf(first))} (${first.unit})` : '';
  };
  return {
    Subject: subject,
    'Slowest at 1 MB (ms)': worst(finished, ({ small }) => small),
    'Slowest at 10 MB (ms)': worst(finished, ({ large }) => large),
    'Steepest growth from 1 MB': worst(
      finished.filter(({ large }) => large > MEASURABLE),
      ({ small, large }) => large / small,
    ),
    'Peak memory of the process (MB)': worst(finished, ({ megabytes }) => megabytes),
    Failures: results
      .flatMap(({ unit, failure }) => (failure ? `${unit}: ${failure}` : []))
      .join('; '),
  };
}

const rows = Object.keys(SUBJECTS).flatMap((subject) => {
  const units = Object.keys(unitsFor(subject)).filter(
    (unit) => isMeasured(subject, unit) && filter.test(`${subject}/${unit}`),
  );
  if (units.length === 0) return [];
  const results = units.map((unit) => measureApart(subject, unit));
  const row = summarize(subject, results);
  console.error(Object.values(row).join('\t'));
  return [row];
});
if (rows.length === 0) throw new Error(`Nothing matches GROWTH=${process.env.GROWTH}.`);
printTable('Growth from 1 MB to 10 MB', rows);
if (rows.some(({ Failures }) => Failures)) process.exitCode = 1;
