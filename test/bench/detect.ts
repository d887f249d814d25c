// How often the detector is sure of a small file's encoding, and how often wrongly, beside its peers.
// A guess is right if it gives the file's text. docs/mojibake.md gives the method.
import chardet from 'chardet';
import iconv from 'iconv-lite';
import jschardet from 'jschardet';
import { blocksIn, WRITERS } from '../../scripts/corpus/garble';
import { detectEncoding } from '../../src/core/charsets/detect-encoding';
import { printTable, time } from './measure';
import { SHARE, SPLIT } from './only-mojibake';

const FILES_OF_EACH_ENCODING = 300 * SHARE;
const LINES = 10;

const PEERS = {
  jschardet: (bytes) => jschardet.detect(bytes).encoding,
  chardet: (bytes) => chardet.detect(bytes),
};

const fileOf = (text, encoding) => ({ text, bytes: iconv.encode(text, encoding) });
const reads = ({ text, bytes }, name) =>
  iconv.encodingExists(name ?? '') && iconv.decode(bytes, name) === text;

function judge(file) {
  const { candidates, isSure } = detectEncoding(file.bytes);
  const isRight = reads(file, candidates[0]?.encoding.id);
  return {
    'Sure and right': isSure && isRight,
    'Sure and wrong': isSure && !isRight,
    'First guess wrong': !isRight,
    ...Object.fromEntries(
      Object.entries(PEERS).map(([peer, guess]) => [
        `${peer} wrong`,
        !reads(file, guess(file.bytes)),
      ]),
    ),
  };
}

function rowOf(name, verdicts) {
  const count = (column) => verdicts.filter((verdict) => verdict[column]).length;
  const counts = Object.keys(verdicts[0]).map((column) => [column, count(column)]);
  return { Encoding: name, Files: verdicts.length, ...Object.fromEntries(counts) };
}

const judged = Object.keys(WRITERS).map((encoding) => {
  const blocks = blocksIn(encoding, SPLIT, FILES_OF_EACH_ENCODING, LINES);
  return [encoding, blocks.map((lines) => judge(fileOf(`${lines.join('\n')}\n`, encoding)))];
});
printTable(`Files of ${LINES} lines (target: 95% sure, under 1 in 1,000 wrongly)`, [
  ...judged.map(([encoding, verdicts]) => rowOf(encoding, verdicts)),
  rowOf(
    'All',
    judged.flatMap(([, verdicts]) => verdicts),
  ),
]);

printTable(
  'Milliseconds for a file of 1 MB',
  ['Windows-1251', 'GBK'].map((encoding) => {
    const text = blocksIn(encoding, SPLIT, 1, 500)[0].join('\n');
    const { bytes } = fileOf(text, encoding);
    const large = Buffer.concat(
      Array(Math.ceil(1e6 / bytes.length))
        .fill([bytes, Buffer.of(10)])
        .flat(),
    );
    return {
      Encoding: encoding,
      Candidates: time(() => detectEncoding(large), 3),
      'Also whether sure': time(() => detectEncoding(large).isSure, 3),
      ...Object.fromEntries(
        Object.entries(PEERS).map(([peer, guess]) => [peer, time(() => guess(large), 1)]),
      ),
    };
  }),
);
