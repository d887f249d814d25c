// A toolchain gives the values of a batch of literals in one run.
// Every program has a variable `v`, whose value is "V", for literals to interpolate.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const ENVIRONMENT = {
  ...process.env,
  LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
  // These turn off telemetry and checks for updates.
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  POWERSHELL_TELEMETRY_OPTOUT: '1',
  POWERSHELL_UPDATECHECK: 'Off',
  DASH__SUPPRESS_ANALYTICS: 'true',
  CHECKPOINT_DISABLE: '1',
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1',
  // No run is long enough to gain from Java's second compiler.
  JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
};

/** What a command prints in a new folder with this file in it. */
export function outputOf(command, file, content) {
  const cwd = mkdtempSync(join(tmpdir(), 'stringsmith-'));
  try {
    writeFileSync(join(cwd, file), content);
    const options = { cwd, env: ENVIRONMENT, maxBuffer: 1e8, timeout: 600_000 };
    return execFileSync('sh', ['-c', command], { ...options, stdio: 'pipe' }).toString();
  } catch (error) {
    throw new Error(error.message.slice(0, 3000), { cause: error.status });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** A line has "x" and UTF-8 in hex, "b" and UTF-8 in numbers, or "u" and code points. */
function decode(line) {
  const [kind, ...numbers] = line.trim().split(' ');
  if (kind === 'x') return Buffer.from(numbers.join(''), 'hex').toString();
  const values = numbers.map(Number);
  return kind === 'b' ? Buffer.from(values).toString() : String.fromCodePoint(...values);
}

/** `source` gets a function that writes a statement for each literal. */
export function program(file, command, tools, source) {
  function evaluate(literals) {
    const content = source((statement) => literals.map(statement).join('\n'));
    return outputOf(command, file, content).trimEnd().split('\n').map(decode);
  }
  return { tools: [...tools, 'sh'], evaluate };
}

export function library(parse) {
  const evaluateOne = (literal) => {
    try {
      return parse(literal);
    } catch (error) {
      return error;
    }
  };
  return { tools: [], evaluate: (literals) => literals.map(evaluateOne) };
}

/** Being on PATH is not enough for these: rustup and macOS put stand-ins there. */
const MAY_BE_STAND_INS = /^(?:rustc|java|javac|gcc|g\+\+|python3)$/;

function runs(tool) {
  const probe = MAY_BE_STAND_INS.test(tool) ? `${tool} --version` : `command -v ${tool}`;
  return spawnSync(probe, { shell: true }).status === 0;
}

/** Skips the tests at hand where a tool is missing, except in CI, which must have them all. */
export function requireTools(context, tools) {
  const missing = tools.filter((tool) => !runs(tool));
  if (missing.length === 0) return;
  if (process.env.CI === 'true') throw new Error(`Not installed: ${missing.join(', ')}.`);
  console.log(`\nSkipped, since ${missing.join(' and ')} is not installed.`);
  context.skip();
}
