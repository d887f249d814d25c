import * as vscode from 'vscode';
import { chainsSetting, readSteps } from '../../core/chains';
import { quoted } from '../../core/text/quoted';
import { TransformError } from '../../core/text/transform-error';
import { isRecord } from '../../core/options/option';
import { plain } from '../messages';
import { answered } from '../prompts/answered';
import { settingFor } from '../settings';
import type { Request } from './plan';

export function chainsFor(document: vscode.TextDocument): Record<string, unknown> {
  return settingFor(document, 'chains', chainsSetting);
}

/** Reads `{ name }` or `{ steps }`, and asks for a name when given neither. */
export async function chainRequest(
  given: Record<string, unknown>,
  document: vscode.TextDocument,
): Promise<Request> {
  const { name, steps, ...others } = given;
  if (
    Object.keys(others).length > 0 ||
    (name !== undefined && (steps !== undefined || typeof name !== 'string'))
  ) {
    throw new TransformError('Run Chain takes either { "name": "…" } or { "steps": […] }.');
  }
  if (steps !== undefined) return { title: 'Run Chain', steps: readSteps(steps) };
  const chains = chainsFor(document);
  return namedChain(name ?? (await askName(chains)), chains);
}

export function namedChain(name: string, chains: Record<string, unknown>): Request {
  if (!Object.hasOwn(chains, name))
    throw new TransformError(`The setting "stringsmith.chains" has no chain ${quoted(name)}.`);
  return { title: name, steps: readSteps(chains[name]) };
}

/** "removeAccents → camelCase", as far as the chain can be read. */
export function describeChain(steps: unknown): string {
  return [steps]
    .flat()
    .map((step) => String(isRecord(step) ? step.id : step))
    .join(' → ');
}

async function askName(chains: Record<string, unknown>): Promise<string> {
  const items = Object.entries(chains).map(([name, steps]) => ({
    name,
    label: plain(name),
    description: plain(describeChain(steps)),
  }));
  if (items.length === 0)
    throw new TransformError(
      'There are no chains yet. Name some in the setting "stringsmith.chains".',
    );
  return (await answered(vscode.window.showQuickPick(items, { title: 'Run Chain' }))).name;
}
