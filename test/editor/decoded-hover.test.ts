import { assert } from 'chai';
import * as vscode from 'vscode';
import { after, discardEditors, openScratch, withSetting } from './scratch';

const JWT = 'eyJhbGciOiJIUzI1NiJ9.eyJzdWIiOiI0MiJ9.j4-Pj4-Pj4-Pj4-Pj4-Pj4-Pj4-Pj4-Pj4-Pj4-Pj48';

/** Our sections of the hover at the cursor. */
async function hoverOn(marked, language = 'plaintext') {
  const editor = await openScratch(marked, language);
  const { document, selection } = editor;
  const hovers: vscode.Hover[] = await vscode.commands.executeCommand(
    'vscode.executeHoverProvider',
    document.uri,
    selection.active,
  );
  const sections = hovers
    .flatMap(({ contents }) => contents)
    .filter(({ value }) => value.includes('followHoverLink'));
  const markdown = sections.map(({ value }) => value).join('\n');
  const follow = (label) => {
    const [, command, query] = new RegExp(`\\[${label}\\]\\(command:([\\w.]+)\\?(.*?)\\)`).exec(
      markdown,
    );
    return vscode.commands.executeCommand(command, ...JSON.parse(decodeURIComponent(query)));
  };
  return { editor, document, sections, markdown, follow };
}

describe('the decoded hover', () => {
  // No command of ours comes before a hover, to wait for the extension.
  before(() => vscode.extensions.getExtension('stringsmith.stringsmith').activate());
  afterEach(discardEditors);

  it('shows the text and its layers, and copies it', async () => {
    const { markdown, follow } = await hoverOn('see /a?q=Y2Fmw6kg|YXUgbGFpdA%3D%3D&b=1');
    assert.include(markdown, 'URL → Base64');
    assert.include(markdown, '```plaintext\ncafé au lait\n```');
    assert.notInclude(markdown, '[Edit]');
    await follow('Copy');
    assert.equal(await vscode.env.clipboard.readText(), 'café au lait');
  });

  it("says that a JWT's signature is not checked", async () => {
    const { markdown } = await hoverOn(`Bearer |${JWT}`);
    assert.include(markdown, 'The signature is not checked.');
    assert.include(markdown, '"sub": "42"');
  });

  it('replaces a token, escaped where it is in a literal', async () => {
    const bare = await hoverOn('x |say%20%22hi%22 y');
    await bare.follow('Replace');
    assert.equal(bare.document.getText(), 'x say "hi" y');
    const quoted = await hoverOn('f("|say%20%22hi%22")', 'python');
    await quoted.follow('Replace');
    assert.equal(quoted.document.getText(), 'f("say \\"hi\\"")');
  });

  it("shows a literal's value, rewrites it, and opens it for editing", async () => {
    const first = await hoverOn('f("|caf\\u00e9\\nnoir")', 'python');
    assert.include(first.markdown, '\ncafé\nnoir\n');
    await first.follow('Replace');
    assert.equal(first.document.getText(), 'f("café\\nnoir")');
    await (await hoverOn('f("|a\\tb")', 'python')).follow('Edit');
    assert.equal(vscode.window.activeTextEditor.document.getText(), 'a\tb');
  });

  it('does nothing for a link that is stale', async () => {
    const { editor, document, follow } = await hoverOn('f("|a%20b")', 'python');
    await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'g("other"); '));
    await follow('Replace');
    await follow('Edit');
    assert.equal(document.getText(), 'g("other"); f("a%20b")');
    assert.equal(vscode.window.activeTextEditor, editor);
  });

  it('keeps decoded text as text, and shows what is invisible', async () => {
    const text = '```\n[x](command:stringsmith.pick) <b>\u200b\u202e\n````';
    const { sections, markdown } = await hoverOn(`|${btoa(unescape(encodeURIComponent(text)))}`);
    const fence = '`'.repeat(5);
    const shown = text.replace('\u200b\u202e', '⟨U+200B⟩⟨U+202E⟩');
    assert.isTrue(markdown.endsWith(`\n\n${fence}plaintext\n${shown}\n${fence}`), markdown);
    assert.deepEqual(sections[0].isTrusted, { enabledCommands: ['stringsmith.followHoverLink'] });
    assert.isNotOk(sections[0].supportHtml);
  });

  it('works far into a long file', async () => {
    const { document, markdown, follow } = await hoverOn(
      `${'x = "a"\n'.repeat(10_000)}y = "|\\u00e9"\n`,
      'python',
    );
    assert.include(markdown, '\né\n');
    await follow('Replace');
    assert.equal(document.lineAt(10_000).text, 'y = "é"');
  });

  it('is silent on words, hashes, paths and plain literals, and when it is turned off', async () => {
    for (const marked of [
      '|information',
      '|3f786850e387550fdab836ed7e6dc881de23001b',
      '# C:\\|temp\\new',
      'f("|plain")',
    ])
      assert.equal((await hoverOn(marked, 'python')).markdown, '', marked);
    await withSetting('hover.enabled', false, async () =>
      assert.equal((await hoverOn('|a%20b')).markdown, ''),
    );
  });
});

describe('Decode Anything in the editor', () => {
  afterEach(discardEditors);

  it('takes the literal at the cursor, or the tokens of its line', async () => {
    assert.equal(
      await after('decode', 'f("|a%2520b", "c%20d")', { language: 'python' }),
      'f("|a b", "c%20d")',
    );
    assert.equal(
      await after('decode', '|password: c2VjcmV0MTIz', { language: 'yaml' }),
      '|password: secret123',
    );
  });
});
