import { assert } from 'chai';
import { rightEncoding } from '../../src/core/project/right-encoding';
import { encode, findEncoding } from '../../src/core/charsets/code-pages';

const FRENCH = 'Le café est très bon, merci.\n';
const RUSSIAN = 'Не удалось открыть файл, попробуйте ещё раз.\n';
const JAPANESE = 'ファイルを開けませんでした。もう一度お試しください。\n';

const bytesOf = (text, encoding) => encode(text, findEncoding(encoding));
const rightFor = (bytes, openedAs) => rightEncoding(Uint8Array.from(bytes), openedAs)?.id;

describe('the right encoding of a file', () => {
  for (const [text, actual, openedAs] of [
    [FRENCH, 'utf8', 'windows1252'],
    [JAPANESE, 'utf8', 'shiftjis'],
    [FRENCH, 'windows1252', 'utf8'],
    [RUSSIAN, 'windows1251', 'utf8'],
    [RUSSIAN, 'koi8r', 'utf8'],
    [RUSSIAN, 'windows1251', 'windows1252'],
    [JAPANESE, 'shiftjis', 'utf8'],
  ]) {
    it(`is ${actual} when that was opened as ${openedAs}`, () => {
      assert.equal(rightFor(bytesOf(text, actual), openedAs), actual);
      assert.isUndefined(rightFor(bytesOf(text, actual), actual));
    });
  }

  it('is told by lines that come after much ASCII', () => {
    const text = 'let a = 1;\n'.repeat(5000) + RUSSIAN;
    assert.equal(rightFor(bytesOf(text, 'windows1251'), 'utf8'), 'windows1251');
  });

  it('is found in one long line, and among control characters', () => {
    const text = `\x1b[1m${JAPANESE.replace('\n', ' ').repeat(3000)}`;
    assert.equal(rightFor(bytesOf(text, 'shiftjis'), 'utf8'), 'shiftjis');
  });

  it('is no other for ASCII, a byte-order mark, or text that is garbled on disk', () => {
    assert.isUndefined(rightFor(bytesOf('plain', 'utf8'), 'windows1252'));
    assert.isUndefined(rightFor(bytesOf(`\ufeff${FRENCH}`, 'utf8'), 'utf8bom'));
    assert.isUndefined(rightFor(bytesOf(`\ufeff${FRENCH}`, 'utf16le'), 'utf16le'));
    assert.isUndefined(rightFor(bytesOf('cafÃ© \ufffd', 'utf8'), 'utf8'));
  });

  it('is none for a file that mixes two', () => {
    const mixed = [...bytesOf(FRENCH + FRENCH, 'utf8'), ...bytesOf(FRENCH, 'windows1252')];
    assert.isUndefined(rightFor(mixed, 'utf8'));
    assert.isUndefined(rightFor(mixed, 'windows1252'));
  });
});
