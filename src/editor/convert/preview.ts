// Shows how each file reads, before anything is written.
import * as vscode from 'vscode';
import type { Planned } from '../../core/project/conversion-plan';
import { excerpt } from '../../core/text/quoted';
import { TransformError } from '../../core/text/transform-error';
import { plain } from '../messages';
import { answered } from '../prompts/answered';
import type { Rewrite } from './replace-bytes';

interface Row extends vscode.QuickPickItem {
  rewrite?: Rewrite;
}

/** A sure file is ticked. An unsure one has a row for each reading, and none is ticked. */
export async function chooseReadings(plan: readonly Planned<vscode.Uri>[]): Promise<Rewrite[]> {
  const section = (label: string, kind: string): Row[] => {
    const rows = plan.filter(({ conversion }) => conversion.kind === kind).flatMap(rowsOf);
    return rows.length > 0 ? [{ label, kind: vscode.QuickPickItemKind.Separator }, ...rows] : [];
  };
  const rows = [...section('sure', 'sure'), ...section('not sure: tick the right one', 'unsure')];
  const ticked = await answered(
    vscode.window.showQuickPick(rows, {
      title: 'Convert to UTF-8',
      placeHolder: 'Check that each line reads right. The ticked files will be converted.',
      canPickMany: true,
      matchOnDescription: true,
      ignoreFocusOut: true,
    }),
  );
  const rewrites = new Map<vscode.Uri, Rewrite>();
  for (const rewrite of ticked.flatMap((row) => row.rewrite ?? [])) {
    if (rewrites.has(rewrite.uri)) {
      const name = vscode.workspace.asRelativePath(rewrite.uri);
      throw new TransformError(`Tick only one encoding for ${name}. Nothing was changed.`);
    }
    rewrites.set(rewrite.uri, rewrite);
  }
  return [...rewrites.values()];
}

function rowsOf({ key: uri, bytes, conversion }: Planned<vscode.Uri>): Row[] {
  if (conversion.kind !== 'sure' && conversion.kind !== 'unsure') return [];
  const readings = conversion.kind === 'sure' ? [conversion.reading] : conversion.readings;
  return readings.map(({ encoding, sample, converted }) => ({
    label: plain(excerpt(vscode.workspace.asRelativePath(uri), Infinity)),
    description: encoding.label,
    detail: plain(excerpt(sample, Infinity)),
    picked: conversion.kind === 'sure',
    rewrite: {
      uri,
      from: { bytes: bytes!, encoding: encoding.id },
      to: { bytes: converted, encoding: 'utf8' },
    },
  }));
}
