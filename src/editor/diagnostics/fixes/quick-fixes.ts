import * as vscode from 'vscode';
import type { Finding } from '../../../core/checks/finding';
import type { LineFinding } from '../../../core/checks/scanning/live-scan';
import { formatCodePoint } from '../../../core/text/character-names';
import { quoted } from '../../../core/text/quoted';
import { scopeOf } from '../check-settings';
import type { LiveDocument } from '../live-document';
import type { LiveDocuments } from '../live-documents';
import { rangeOf, toDiagnostic } from '../problems';
import { allowCharacter } from './allow-character';
import { replaceRange } from './apply-to-document';
import { type Fix, toCodeAction } from './fix';
import { fixAll } from './fix-all';
import { ignoreLine } from './ignore-line';
import { previewRule } from './preview';
import { writeAsEscape } from './write-as-escape';
import { reopenWith, rightEncodingOf } from './wrong-encoding';

const { QuickFix } = vscode.CodeActionKind;
/** A long selection can touch thousands. */
const MOST_FINDINGS = 5;

/** A step of the ladder, and the findings that it is offered for. */
interface Rung extends Fix {
  answers: LineFinding[];
  isPreferred?: boolean;
}

export function registerQuickFixes(documents: LiveDocuments): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range) {
      if (!(await documents.settled(document))?.findingsAt(range, 1).length) return [];
      const right = await rightEncodingOf(document);
      const live = await documents.settled(document);
      const found = live?.findingsAt(range, MOST_FINDINGS) ?? [];
      if (!live || found.length === 0) return [];
      const reopen = right && { ...reopenWith(document, right), answers: found, isPreferred: true };
      return ladder(live, found, reopen).map(toQuickFix);
    },
  };
  return vscode.languages.registerCodeActionsProvider('*', provider, {
    providedCodeActionKinds: [QuickFix],
  });
}

/** From the narrowest fix to the widest, and then the ways to be left in peace. */
function ladder(live: LiveDocument, found: LineFinding[], reopen: Rung | undefined): Rung[] {
  const { document } = live;
  const step = (make: (one: LineFinding) => Fix | undefined): Rung[] =>
    found.flatMap((one) => {
      const fix = make(one);
      return fix ? { ...fix, answers: [one] } : [];
    });
  const fixAllSafe = { title: 'Fix all safe problems in this file', run: () => fixAll(document) };

  const own = step((one) => fixThis(document, one)).map((rung) => ({
    ...rung,
    isPreferred: !reopen && rung.answers[0]!.finding.safe,
  }));
  const escapes = step((one) => writeAsEscape(live, one));
  const inBulk = [
    ...step(({ finding }) => fixRule(document, finding)),
    ...step(() => (live.scan.safeCount > 0 ? fixAllSafe : undefined)),
  ];
  const silencers = [
    ...step((one) => allow(document, one)),
    ...step(({ line }) => (line === found[0]!.line ? ignoreLine(live, line) : undefined)),
  ];
  return reopen
    ? [reopen, ...own, ...merged(silencers)]
    : [...own, ...escapes, ...merged([...inBulk, ...silencers])];
}

function fixThis(document: vscode.TextDocument, found: LineFinding): Fix | undefined {
  const { replacement, rule } = found.finding;
  if (replacement === undefined) return undefined;
  const range = rangeOf(found);
  const run = replaceRange(document, range, replacement);
  if (rule === 'mojibake') return { title: `Repair to ${quoted(replacement)}`, run };
  const characters = nameOf(document.getText(range));
  if (replacement === '') return { title: `Remove ${characters}`, run };
  const shown = replacement === ' ' ? 'a space' : replacement === '"' ? `'"'` : quoted(replacement);
  return { title: `Replace ${characters} with ${shown}`, run };
}

function nameOf(text: string): string {
  const only = onlyCodePoint(text);
  return only === undefined ? 'these characters' : formatCodePoint(only);
}

/** Fixes that are not safe are never applied unseen, so they go through the preview. */
function fixRule(document: vscode.TextDocument, finding: Finding): Fix | undefined {
  const { rule, safe, replacement } = finding;
  if (replacement === undefined) return undefined;
  return safe
    ? {
        title: `Fix all safe "${rule}" problems in this file`,
        run: () => fixAll(document, () => ({ rule })),
      }
    : {
        title: `Review all "${rule}" fixes in this file…`,
        run: () => previewRule(document, rule),
      };
}

function allow(document: vscode.TextDocument, found: LineFinding): Fix | undefined {
  const codePoint = onlyCodePoint(document.getText(rangeOf(found)));
  return codePoint === undefined ? undefined : allowCharacter(scopeOf(document), codePoint);
}

/** The code point that the text is made of, once or many times. */
function onlyCodePoint(text: string): number | undefined {
  return new Set(text).size === 1 ? text.codePointAt(0) : undefined;
}

/** Rungs with the same title do the same. */
function merged(rungs: Rung[]): Rung[] {
  const byTitle = new Map<string, Rung>();
  for (const rung of rungs) {
    const earlier = byTitle.get(rung.title)?.answers ?? [];
    byTitle.set(rung.title, { ...rung, answers: [...earlier, ...rung.answers] });
  }
  return [...byTitle.values()];
}

function toQuickFix(rung: Rung): vscode.CodeAction {
  const action = toCodeAction(rung, QuickFix);
  action.diagnostics = rung.answers.map(toDiagnostic);
  action.isPreferred = rung.isPreferred;
  return action;
}
