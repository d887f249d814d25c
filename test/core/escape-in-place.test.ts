import { assert } from 'chai';
import { escapeInPlace } from '../../src/core/checks/fixing/escape-in-place';
import { LiveScan } from '../../src/core/checks/scanning/live-scan';

function escapeOf(language, text) {
  const lines = text.split('\n');
  const source = { lineCount: lines.length, lineAt: (line) => ({ text: lines[line] }) };
  const scan = new LiveScan(source, { language });
  scan.advance(() => false);
  assert.equal(scan.count, 1);
  return escapeInPlace(scan, scan.list()[0]);
}

describe('escaping a finding where it stands', () => {
  for (const [language, text, expected] of [
    ['python', 'a = "b\u200bc"', '\\u200b'],
    ['python', 'x = 1\na = """\n\nb\u200bc\n"""', '\\u200b'],
    ['javascript', 'a = `\n${b}c\u200bd`', '\\u200b'],
    ['json', '{\n"a": "b\u00a0c"}', '\\u00a0'],
    ['rust', 'let a = "b\u200bc";', '\\u{200b}'],
    ['markdown', 'Text\n\n```js\na = "b\u200bc"\n```', '\\u200b'],
    ['python', 'a = r"b\u200bc"'],
    ['python', 'a = "\\\u200bc"'],
    ['python', '# "b\u200bc"'],
    ['javascript', 'a = `${b\u00a0}`'],
    ['shellscript', "a='b\u200bc'"],
    ['plaintext', '"b\u200bc"'],
  ]) {
    it(`gives ${expected ?? 'nothing'} in ${language}: ${JSON.stringify(text)}`, () => {
      assert.equal(escapeOf(language, text), expected);
    });
  }
});
