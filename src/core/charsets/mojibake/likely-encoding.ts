import { loadIconv } from '../../text/on-first-use';
import { type Encoding, findEncoding } from '../code-pages';
import { costOf } from './model';

/** Legacy encodings, each with the bits that count against it for being rare. */
const ENCODINGS = {
  windows1252: 0,
  windows1250: 4,
  windows1251: 3,
  windows1253: 6,
  windows1254: 5,
  windows1255: 7,
  windows1256: 6,
  windows1257: 7,
  windows874: 7,
  iso88592: 6,
  koi8r: 7,
  cp437: 7,
  cp850: 7,
  cp866: 7,
  macroman: 7,
  gbk: 3,
  shiftjis: 3,
  eucjp: 6,
  big5: 5,
  euckr: 4,
};

/** The legacy encoding in which bytes that are not valid UTF-8 read most plausibly. */
export function likelyEncoding(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 20_000);
  const [best] = Object.entries(ENCODINGS)
    .map(([name, rarity]) => {
      const encoding = findEncoding(name)!;
      return { encoding, cost: rarity + costOf(loadIconv().decode(sample, encoding.id)) };
    })
    .sort((one, other) => one.cost - other.cost);
  return best?.encoding;
}
