import * as vscode from 'vscode';
import type { Finding } from '../../core/checks/finding';
import { rules } from '../../core/checks/rules';
import { describeCharacter } from '../../core/text/character-names';
import type { LiveDocuments } from './live-documents';
import { rangeOf } from './problems';

const MOST_CHARACTERS = 8;

export function registerHover(documents: LiveDocuments): vscode.Disposable {
  return vscode.languages.registerHoverProvider('*', {
    async provideHover(document, position) {
      const live = await documents.settled(document);
      const [found] = live?.findingsAt(new vscode.Range(position, position), 2) ?? [];
      if (!found) return undefined;
      const range = rangeOf(found);
      return new vscode.Hover(explain(found.finding, document.getText(range)), range);
    },
  });
}

/** The finding's message, which can quote the user's text, is left to the diagnostic's own hover. */
function explain(finding: Finding, text: string): vscode.MarkdownString {
  const distinct = new Set(text);
  // Garbled text is told from its odd characters, not from the plain ones between them.
  const characters = [...distinct].filter((each) => finding.rule !== 'mojibake' || each > '~');
  const names = characters
    .slice(0, MOST_CHARACTERS)
    .map((character) => describeCharacter(character.codePointAt(0)!));
  if (characters.length > names.length) names.push(`and ${characters.length - names.length} more`);
  const { explanation } = rules.find(({ name }) => name === finding.rule)!;
  const caution = finding.reason ? `**Not fixed in bulk:** ${escaped(finding.reason)}.\n\n` : '';
  // `appendText` would join the words with no-break spaces, so that the line could not wrap.
  return new vscode.MarkdownString()
    .appendCodeblock(names.join('\n'), 'plaintext')
    .appendMarkdown(caution + escaped(explanation));
}

function escaped(text: string): string {
  return text.replace(/[\\`*_[\]<>&~]/g, '\\$&');
}
