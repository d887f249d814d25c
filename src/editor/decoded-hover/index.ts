// The hover that shows what an encoded token or an escaped literal says.
import * as vscode from 'vscode';
import { isJson } from '../../core/text/json';
import { madeVisible } from '../../core/text/visible';
import { hoverSetting, type Reading, readingsAt } from '../../core/transforms/codecs/readings';
import { excerptAround } from '../excerpt';
import { settingFor } from '../settings';
import { actionsFor } from './actions';
import { LINK_COMMAND, Links } from './links';

const SHOWN = { characters: 2000, lines: 40 };

export function registerDecodedHover(): vscode.Disposable[] {
  const links = new Links();
  const provideHover = (
    document: vscode.TextDocument,
    position: vscode.Position,
  ): vscode.Hover | undefined => {
    if (!settingFor(document, 'hover.enabled', hoverSetting)) return undefined;
    const excerpt = excerptAround(document, position);
    const readings = readingsAt(excerpt).map((reading) => ({
      ...reading,
      start: excerpt.start + reading.start,
      end: excerpt.start + reading.end,
    }));
    const [first] = readings;
    if (!first) return undefined;
    const sections = readings.map((reading) =>
      section(
        reading,
        Array.from(actionsFor(reading, document), ([label, action]) => links.add(label, action)),
      ),
    );
    return new vscode.Hover(
      sections,
      new vscode.Range(document.positionAt(first.start), document.positionAt(first.end)),
    );
  };
  return [links.register(), vscode.languages.registerHoverProvider('*', { provideHover })];
}

/** The links come first, since a long text scrolls. */
function section(
  { heading, caveats, text }: Reading,
  links: readonly string[],
): vscode.MarkdownString {
  const start = Array.from(text.slice(0, 2 * SHOWN.characters))
    .slice(0, SHOWN.characters)
    .join('');
  const shown = start.split('\n', SHOWN.lines).join('\n');
  const notes = shown === text ? caveats : [...caveats, 'Only the start is shown.'];
  const markdown = new vscode.MarkdownString(
    [
      `**${heading}** · ${links.join(' · ')}`,
      notes.join(' '),
      codeBlock(madeVisible(shown), isJson(text) ? 'json' : 'plaintext'),
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
  markdown.isTrusted = { enabledCommands: [LINK_COMMAND] };
  return markdown;
}

/** Its fence is longer than any in the text, so that nothing there can end it. */
function codeBlock(text: string, language: string): string {
  const longest = Math.max(2, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
