import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { canEncode, decode, encode, findEncoding } from '../../src/core/charsets/code-pages';
import { TransformError } from '../../src/core/text/transform-error';
import { brokenText, forAll } from './properties';

const VS_CODE_IDS = `utf8 utf16le utf16be windows1252 iso88591 iso88593 iso885915 macroman cp437
  windows1256 iso88596 windows1257 iso88594 iso885914 windows1250 iso88592 cp852 windows1251 cp866
  cp1125 iso88595 koi8r koi8u iso885913 windows1253 iso88597 windows1255 iso88598 iso885910
  iso885916 windows1254 iso88599 windows1258 gbk gb18030 cp950 big5hkscs shiftjis eucjp euckr
  windows874 iso885911 koi8ru koi8t gb2312 cp865 cp850 cp857`.split(/\s+/);

const bytesOf = (hex) => Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));

describe('findEncoding', () => {
  it("keeps each of VS Code's ids", () => {
    for (const id of VS_CODE_IDS) assert.equal(findEncoding(id)?.id, id);
  });

  for (const [id, label, ...names] of [
    ['utf8', 'UTF-8', 'utf-8', ' UTF8 ', 'cp65001'],
    ['utf8', 'UTF-8 with BOM', 'utf8bom', 'utf-8-sig'],
    ['utf16le', 'UTF-16', 'utf16'],
    ['utf16le', 'UTF-16 LE', 'utf_16_le', 'UCS-2'],
    ['windows1252', 'Windows-1252', '1252', 'CP1252', 'win-1252', 'code page 1252'],
    ['iso88591', 'ISO 8859-1', 'Latin-1', 'ISO_8859-1:1987', 'l1', 'cp819'],
    ['cp437', 'CP437', 'IBM437', 'OEM 437', '437'],
    ['cp720', 'CP720', '720'],
    ['shiftjis', 'Shift JIS', 'Shift_JIS', 'sjis', 'cp932', 'Windows-31J'],
    ['macroman', 'Mac Roman', 'macintosh', 'x-mac-roman'],
    ['euckr', 'EUC-KR', 'cp949', 'ks_c_5601-1987'],
    ['gbk', 'GBK', 'cp936'],
    ['cp950', 'Big5', '950'],
    ['koi8r', 'KOI8-R'],
    ['ascii', 'ASCII', 'US-ASCII'],
  ]) {
    it(`knows ${label} by its names`, () => {
      for (const name of [label, ...names]) {
        assert.deepEqual([findEncoding(name)?.id, findEncoding(name)?.label], [id, label], name);
      }
    });
  }

  it('knows nothing that is not an encoding of characters', () => {
    const names = ['', 'hex', 'base64', 'binary', '__proto__', 'constructor', '_internal', '_sbcs'];
    for (const name of [...names, 'utf-7', 'utf-8é']) assert.equal(findEncoding(name), undefined);
  });
});

describe('encode and decode', () => {
  for (const [name, text, offset, character] of [
    ['windows-1252', 'a?木', 2, 'U+6728'],
    ['windows-1252', 'a\ufffd', 1, 'U+FFFD'],
    ['windows-1252', '\u009d', 0, 'U+009D'],
    ['ascii', 'a\ufffd', 1, 'U+FFFD'],
    ['shift_jis', '木¥', 1, 'U+00A5 YEN SIGN'],
    ['big5-hkscs', 'Ê\u0304😀', 2, 'U+1F600'],
    ['utf-8', '😀\ud800', 2, 'U+D800 LONE SURROGATE'],
    ['gb18030', '\udc00', 0, 'U+DC00'],
  ]) {
    it(`${name} refuses ${character}`, () => {
      assert.throws(
        () => encode(text, findEncoding(name)),
        (error) => error.offset === offset && error.message.includes(character),
      );
    });
  }

  for (const [name, hex, offset] of [
    ['utf-8', 'EF BF BD C3 28', 3],
    ['utf-8', '61 ED A0 80', 1],
    ['utf-8', 'C0 80', 0],
    ['utf-8', '61 F0 9F 98', 1],
    ['utf-16le', 'FD FF 00 D8 61 00', 2],
    ['utf-16be', '00 61 00', 2],
    ['utf-32le', '61 00 00 00 61', 4],
    ['utf-32be', '00 00 D8 00', 0],
    ['utf-32be', '00 11 00 00', 0],
    ['windows-1252', '80 9D', 1],
    ['ascii', '61 FF', 1],
    ['shift_jis', 'F0 40 96 D8 96', 4],
    ['gb18030', '84 31 A4 37 84 32 81 30', 4],
    ['gb18030', 'FE 39 FE 39', 0],
  ]) {
    it(`${name} refuses ${hex}`, () => {
      const message = new RegExp(`^Byte ${offset + 1}, 0x${hex.split(' ')[offset]},`);
      assert.throws(() => decode(bytesOf(hex), findEncoding(name)), { offset, message });
    });
  }

  it('keep a BOM and a real U+FFFD', () => {
    for (const name of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be', 'gb18030']) {
      const encoding = findEncoding(name);
      assert.equal(decode(encode('\ufeffa\ufffd😀', encoding), encoding), '\ufeffa\ufffd😀');
    }
  });

  const anyEncoding = fc.constantFrom(...VS_CODE_IDS, 'utf32le').map(findEncoding);

  it('round-trip what canEncode accepts, and refuse the rest', () => {
    forAll(brokenText, anyEncoding, (text, encoding) => {
      const fitting = [...text].filter((character) => canEncode(character, encoding)).join('');
      assert.equal(decode(encode(fitting, encoding), encoding), fitting);
      assert.equal(canEncode(text, encoding), fitting === text);
      if (fitting !== text) assert.throws(() => encode(text, encoding), TransformError);
    });
  });

  it('refuse random bytes only at the end of a valid start', () => {
    forAll(fc.uint8Array(), anyEncoding, (bytes, encoding) => {
      let valid = bytes;
      try {
        decode(bytes, encoding);
      } catch (error) {
        assert.ok(error instanceof TransformError);
        valid = bytes.subarray(0, error.offset);
      }
      assert.ok(decode(valid, encoding).isWellFormed());
    });
  });

  it('do not load the code-page library for UTF-8 and UTF-16', () => {
    const script = `
      const { decode, encode, findEncoding } = require('../../src/core/charsets/code-pages.ts');
      for (const encoding of ['UTF-8', 'utf8bom', 'UTF-16', 'utf16be'].map(findEncoding))
        decode(encode('a\\ufffd', encoding), encoding);
      console.log(Object.keys(require.cache).some((path) => path.includes('iconv-lite')));`;
    const output = execFileSync(process.execPath, ['-r', 'tsx/cjs', '-e', script], {
      cwd: __dirname,
    });
    assert.equal(String(output).trim(), 'false');
  });
});
