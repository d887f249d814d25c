// `stringsmith check` on real source trees, beside typos where that is on PATH (conda-forge has it).
// STRINGSMITH_TREES names the folders, separated as in PATH. Without it, node_modules is used.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { root } from '../../scripts/paths';
import { printTable } from './measure';

const RUNS = 3;
const folders = process.env.STRINGSMITH_TREES?.split(delimiter) ?? [
  realpathSync(join(root, 'node_modules')),
];

const COMMANDS = {
  'stringsmith check': [process.execPath, join(root, 'dist/cli.js'), 'check'],
  typos: ['typos', '--isolated', '--hidden', '--no-ignore-parent', '--format=brief'],
};

/** The shell is asked, since Node does not tell the CPU time of a child. */
function timed(command: string[]) {
  const script = 'TIMEFORMAT="%R %U %S"; time "$@" >/dev/null 2>&1';
  const { stderr } = spawnSync('bash', ['-c', script, 'bash', ...command, ...folders], {
    encoding: 'utf8',
  });
  const [wall, user, system] = stderr
    .trim()
    .split(' ')
    .map((figure) => Number(figure.replace(',', '.')));
  return { wall, cpu: user + system };
}

const median = (figures: number[]) =>
  figures.sort((one, other) => one - other)[figures.length >> 1];

const programs = Object.entries(COMMANDS).filter(
  ([, [program]]) => !spawnSync(program, ['--version']).error,
);
const [node, ...args] = COMMANDS['stringsmith check'];
// This run also brings the files into the system's cache.
const { stderr } = spawnSync(node, [...args, ...folders], { stdio: ['ignore', 'ignore', 'pipe'] });
const rounds = Array.from({ length: RUNS }, () => programs.map(([, command]) => timed(command)));

printTable(
  `${String(stderr).trim().split('\n').at(-1)} On ${availableParallelism()} cores, median of ${RUNS} runs`,
  programs.map(([program], index) => ({
    program,
    seconds: median(rounds.map((round) => round[index].wall)),
    'CPU seconds': median(rounds.map((round) => round[index].cpu)),
  })),
);
