import { assert } from 'chai';
import * as vscode from 'vscode';
import { after, discardEditors, withSetting } from './scratch';

const inLanguage = (language) => (id, marked) => after(id, marked, { language });
const javascript = inLanguage('javascript');
const python = inLanguage('python');

describe('literals in the editor', () => {
  afterEach(discardEditors);

  it('takes the literal at the cursor', async () => {
    assert.equal(await javascript('unescape', 'f("|a\\tb", "c\\td")'), 'f(a|\tb, "c\\td")');
    assert.equal(await javascript('convertLiteral', 'f("i|t")'), "f('i|t')");
  });

  it("escapes for the surrounding literal's form, and adds no quotes", async () => {
    assert.equal(
      await javascript('escapeToLiteral', 'f(`‹"a" $›x`, "‹`b`\t›")'),
      'f(`‹"a" $›x`, "‹`b`\\t›")',
    );
    assert.equal(await python('escapeToLiteral', "x = 'a‹\t\"›'"), "x = 'a‹\\t\"›'");
  });

  it("uses a Markdown fence's language", async () => {
    assert.equal(
      await inLanguage('markdown')('escapeToLiteral', "```sql\n‹O'Hara›\n```"),
      "```sql\n‹'O''Hara'›\n```",
    );
  });

  it('keeps a literal from ending the script that it is in', async () => {
    assert.equal(
      await inLanguage('html')('escapeToLiteral', '<p title="‹<›"><script>f(‹<!--›)</script>'),
      '<p title="‹&lt;›"><script>f(‹"\\u003c!--"›)</script>',
    );
  });

  it('leaves a lone carriage return as typed', async () => {
    assert.equal(await after('unescape', '‹a\\rb\\tc›'), '‹a\\rb\tc›');
  });

  it('follows the escape settings', async () => {
    await withSetting('escape.quote', "'", async () => {
      assert.equal(await python('escapeToLiteral', '‹a›'), "‹'a'›");
      assert.equal(await inLanguage('json')('escapeToLiteral', '‹a›'), '‹"a"›');
    });
    await withSetting('escape.ascii', true, async () =>
      assert.equal(await javascript('escapeToLiteral', '‹木›'), '‹"\\u6728"›'),
    );
    assert.equal(await javascript('escapeToLiteral', '‹a\r\nb›'), '‹"a\\r\\nb"›');
    await withSetting('escape.crlfAsLf', true, async () =>
      assert.equal(await javascript('escapeToLiteral', '‹a\r\nb›'), '‹"a\\nb"›'),
    );
  });

  it("pastes for each cursor's literal, and as a new literal elsewhere", async () => {
    await vscode.env.clipboard.writeText('"C:\\x" \'y\'');
    assert.equal(
      await inLanguage('csharp')('pasteEscaped', 'F("|", @"‹old›", |);'),
      String.raw`F("\"C:\\x\" 'y'|", @"""C:\x"" 'y'|", "\"C:\\x\" 'y'"|);`,
    );
  });
});
