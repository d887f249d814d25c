import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readPairList } from '../../../src/core/transforms/replacing/pair-list';
import { TransformError } from '../../../src/core/text/transform-error';
import { awkwardText, forAll } from '../properties';

const PETS = { cat: 'dog', hen: 'fox' };

/** Each list, with its pairs as an object. */
const LISTS = [
  ['[["cat","dog"],["hen","fox"]]', PETS],
  ['\ufeff// pets\r\n{"cat": "dog", "hen": "fox",}', PETS],
  ['[{"from":"cat","to":"dog"},{"To":"fox","From":"hen","note":1}]', PETS],
  ['{"pairs": [["cat","dog"],["hen","fox"]]}', PETS],
  ['{"from":"cat","to":"dog"}', { cat: 'dog' }],
  ['{"a": 1.50, "b": 12345678901234567890}', { a: '1.50', b: '12345678901234567890' }],
  ['{"__proto__": "x"}', { ['__proto__']: 'x' }],
  ['cat\tdog\r\n\r\n\t\r\nhen\tfox\t\t\n', PETS],
  ['cat,dog\rhen,fox\ncat,dog', PETS],
  [';;\ncat;dog;\n"hen";"fox";', PETS],
  ['\ufeffsep=;\r\nFrom;To\r\ncat;dog\r\nhen;fox', PETS],
  ['sep=|\ncat|dog\nhen|fox', PETS],
  ['Pets,\n\nfrom,to\ncat,dog\nhen,fox', PETS],
  ['note,to,from\nx,dog,cat\n,fox,hen', PETS],
  ['Old name\tNew name\ncat\tdog\nhen\tfox', PETS],
  ['cat, dog\nhen ,  "fox"', PETS],
  ['# pets\nfrom => to\n  cat=>dog\nhen\t=>\tfox ', PETS],
  ['cat\t=> dog\nhen\t=> fox', PETS],
  ['sep=\\t\nx => y\tz', { 'x => y': 'z' }],
  ['"\t" => " "', { '\t': ' ' }],
  ['cat\u00a0=>\u00a0dog\nhen => fox', PETS],
  ['a\t"b\nc\td"', { a: 'b\nc\td' }],
  ['old,new', { old: 'new' }],
  ['old => new\ncat => dog', { old: 'new', cat: 'dog' }],
  ['um,\nold,new\na,b', { um: '', old: 'new', a: 'b' }],
  ['a ,b\nc, d\n_, ', { 'a ': 'b', c: ' d', _: ' ' }],
  ['a\t b\n \t_', { a: ' b', ' ': '_' }],
  ['"a,b","say ""hi"""\r\n"c\r\nd",5" nail', { 'a,b': 'say "hi"', 'c\nd': '5" nail' }],
  ['"a\nb"\tc\nd\t"e\tf"', { 'a\nb': 'c', d: 'e\tf' }],
  ['“\t"\n”\t"', { '“': '"', '”': '"' }],
  ['“ => "\n” => "', { '“': '"', '”': '"' }],
  ['1,5;2,5', { '1,5': '2,5' }],
  ['a;b,c\nd,e', { 'a;b': 'c', d: 'e' }],
  ['a,b\tc', { 'a,b': 'c' }],
  ['a, b => c', { 'a, b': 'c' }],
  ['c,"a => b"', { c: 'a => b' }],
  ['=>,→', { '=>': '→' }],
  ['=>\t→', { '=>': '→' }],
  ['"=>" => " "\n\u00a0 => _\num =>', { '=>': ' ', '\u00a0': '_', um: '' }],
  ['[a-z]+ => x\n#fff => white', { '[a-z]+': 'x', '#fff': 'white' }],
  ['{{name}},Ada', { '{{name}}': 'Ada' }],
  ['["“”] => x', { '["“”]': 'x' }],
  ['C:\\new\tD:\\temp', { 'C:\\new': 'D:\\temp' }],
];

const REFUSALS = [
  ['', /holds no pairs/],
  ['[]', /holds no pairs/],
  ['from,to\n', /holds no pairs/],
  ['cat dog', /Line 1 .* needs a tab, a comma, a semicolon or "=>"/],
  ['a,b\r\n\r\nc\r\n', /Line 3 .* needs a comma/],
  ['a, b => c\nd, e', /Line 2 .* needs "=>"/],
  ['a,b\nc,d,e', /Line 2 .* more than 2 cells/],
  ['a => b => c', /Line 1 .* more than 2 cells/],
  ['a,b\n"c,d\ne,f', /Line 2 .* quote that does not close/],
  ['a,b\n,d', /Line 2 .* nothing to find/],
  ['1,5;x', /Line 1 .* at a comma or at a semicolon.*sep=;/],
  ['x => y\tz', /Line 1 .* at "=>" or at a tab/],
  ['a,b\n"x\ny",z\na,c', /Line 4 .* replaces "a" with "c", but line 1 replaces it with "b"/],
  ['{\n"a": "b",\n"a": "c"\n}', /Line 3 .* but line 2/],
  ['[\n["a", "b"]\n["c", "d"]]', /Line 3 .* not valid JSON: comma expected/],
  ['[["a","b"', /Line 1 .* not valid JSON/],
  ["{'a': 'b', 'c': 'd'}", /Line 1 .* not valid JSON/],
  ['[\n["a", "b", "c"]]', /Line 2 .* needs \["from", "to"\]/],
  ['["a", "b"]', /Line 1 .* needs \["from", "to"\]/],
  ['{"a": null}', /Line 1 .* null in place of text/],
  ['['.repeat(100_000), /nested too deeply/],
];

describe('readPairList', () => {
  for (const [list, pairs] of LISTS) {
    it(`reads ${JSON.stringify(list)}`, () => {
      assert.deepEqual(readPairList(list), Object.entries(pairs));
    });
  }

  for (const [list, message] of REFUSALS) {
    it(`refuses ${JSON.stringify(list.slice(0, 40))}`, () => {
      assert.throws(() => readPairList(list), { name: 'TransformError', message });
    });
  }

  it('reads back any pairs, as JSON or with every cell quoted', () => {
    // Between a separator and a line break, a quote is read as a character.
    const cell = awkwardText.map((text) =>
      text.replace(text.includes('\n') ? /[\r\t>]/g : /\r/g, ''),
    );
    const anyPairs = fc.uniqueArray(fc.tuple(cell.filter(Boolean), cell), {
      minLength: 1,
      selector: ([from]) => from,
    });
    forAll(anyPairs, fc.constantFrom(',', ';', '\t', ' => '), (pairs, separator) => {
      const quote = (text) => `"${text.replaceAll('"', '""')}"`;
      const table = pairs.map((pair) => pair.map(quote).join(separator)).join('\r\n');
      assert.deepEqual(readPairList(table), pairs);
      assert.deepEqual(readPairList(JSON.stringify(pairs)), pairs);
    });
  });

  it('reads or refuses anything', () => {
    const units = [
      ...'ab1,;\t\n\r "[]{}:#\\\ud800',
      '=>',
      'sep=',
      '"from"',
      'from',
      'to',
      '"a"',
      '//',
    ];
    const noise = fc.string({ unit: fc.constantFrom(...units), maxLength: 16 });
    const json = fc.jsonValue().map((value) => JSON.stringify(value));
    forAll(fc.oneof(noise, noise, json), (list) => {
      let pairs = [];
      try {
        pairs = readPairList(list);
      } catch (error) {
        assert.ok(error instanceof TransformError, error);
      }
      for (const [from, to] of pairs) assert.ok(from.length > 0 && typeof to === 'string');
    });
  });
});
