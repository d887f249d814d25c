import * as vscode from 'vscode';
import type { Severity } from '../../core/checks/finding';
import type { LineFinding, LiveScan } from '../../core/checks/scanning/live-scan';
import { counted } from '../../core/text/counted';
import type { LiveDocuments } from './live-documents';

/** VS Code shows no more diagnostics than this for a file. */
const MOST_DIAGNOSTICS = 1000;

const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function registerProblems(documents: LiveDocuments): vscode.Disposable[] {
  const problems = vscode.languages.createDiagnosticCollection('stringsmith');
  return [
    problems,
    documents.onDidChangeFindings(({ document, scan }) =>
      problems.set(document.uri, diagnosticsOf(scan)),
    ),
    documents.onDidStop(({ uri }) => problems.delete(uri)),
  ];
}

/** Leaves room for the note that says when there are more. */
export function shownFindings(scan: LiveScan): LineFinding[] {
  return scan.list(scan.count > MOST_DIAGNOSTICS ? MOST_DIAGNOSTICS - 1 : MOST_DIAGNOSTICS);
}

export function diagnosticsOf(scan: LiveScan): vscode.Diagnostic[] {
  const shown = shownFindings(scan);
  const diagnostics = shown.map(toDiagnostic);
  if (shown.length === scan.count) return diagnostics;
  const note = new vscode.Diagnostic(
    diagnostics.at(-1)!.range,
    `Only ${shown.length} of this file's ${counted(scan.count, 'problem')} are shown. Fix All in File reaches the rest too.`,
    vscode.DiagnosticSeverity.Information,
  );
  return [...diagnostics, Object.assign(note, { source: 'Stringsmith' })];
}

export function toDiagnostic(found: LineFinding): vscode.Diagnostic {
  const { message, severity, rule } = found.finding;
  const diagnostic = new vscode.Diagnostic(rangeOf(found), message, SEVERITIES[severity]);
  return Object.assign(diagnostic, { source: 'Stringsmith', code: rule });
}

export function rangeOf({ line, finding }: LineFinding): vscode.Range {
  return new vscode.Range(line, finding.start, line, finding.end);
}
