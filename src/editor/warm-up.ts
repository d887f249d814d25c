// Soon after activation, and in the background, so that the first command answers as fast as later ones.
import type * as vscode from 'vscode';
import { warmUpTransforms } from '../core/warm-up';
import { finishInSlices } from './time-slices';

/** The window and the first scan come first. */
const DELAY_MILLISECONDS = 1000;

export function warmUpSoon(): vscode.Disposable {
  const timer = setTimeout(() => void finishInSlices(warmUpTransforms()), DELAY_MILLISECONDS);
  return { dispose: () => clearTimeout(timer) };
}
