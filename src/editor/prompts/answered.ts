import * as vscode from 'vscode';

/** Turns a dismissed prompt into a CancellationError, which ends the command quietly. */
export async function answered<Answer>(prompt: Thenable<Answer | undefined>): Promise<Answer> {
  const answer = await prompt;
  if (answer === undefined) throw new vscode.CancellationError();
  return answer;
}
