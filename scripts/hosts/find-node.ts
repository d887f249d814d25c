import { spawnSync } from 'node:child_process';
import { findPrograms } from './find-program';

const versionOf = (node: string) =>
  spawnSync(node, ['--version'], { encoding: 'utf8' }).stdout?.trim() ?? '';

/** A Node of this major version: the one in STRINGSMITH_NODE, else this one or any on PATH. */
export function findNode(major: string, env = process.env) {
  const named = env.STRINGSMITH_NODE;
  const candidates = named ? [named] : [process.execPath, ...findPrograms(['node'], env)];
  const found = candidates.find((node) => versionOf(node).startsWith(`v${major}.`));
  if (found) return found;
  const advice = named
    ? `STRINGSMITH_NODE names ${named}, which is ${versionOf(named) || 'not a working Node'}.`
    : 'Put one anywhere on PATH, or name it in STRINGSMITH_NODE.';
  throw new Error(`This VS Code server needs Node ${major}. ${advice}`);
}
