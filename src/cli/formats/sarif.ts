// SARIF 2.1.0, for code scanning services.
import { version } from '../../../package.json';
import type { Severity } from '../../core/checks/finding';
import { rules } from '../../core/checks/rules';
import type { Target } from '../list-files';
import type { Placed } from '../placed';
import { describe, type Format, repositoryPath, type Write } from './format';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const LEVELS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

export function sarif(write: Write): Format {
  const results: object[] = [];
  const failures: object[] = [];
  return {
    extras: { fingerprint: true },
    list(target, findings) {
      const artifact = artifactOf(target);
      const copies = new Map<string | undefined, number>();
      for (const finding of findings) {
        const copy = (copies.get(finding.fingerprint) ?? 0) + 1;
        copies.set(finding.fingerprint, copy);
        results.push(resultOf(artifact, finding, copy));
      }
    },
    fail(target, message) {
      const locations = target && [{ physicalLocation: { artifactLocation: artifactOf(target) } }];
      failures.push({ level: 'error', message: plainMessage(message), locations });
    },
    end() {
      const run = {
        tool: { driver: { name: 'Stringsmith', version, rules: rules.map(descriptorOf) } },
        invocations: [
          { executionSuccessful: process.exitCode !== 2, toolExecutionNotifications: failures },
        ],
        columnKind: 'utf16CodeUnits',
        newlineSequences: ['\r\n', '\n', '\r'],
        results,
      };
      write(JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }));
    },
  };
}

function descriptorOf({ name, explanation, severity }: (typeof rules)[number]): object {
  return {
    id: name,
    shortDescription: { text: explanation.replace(/(?<=\.) [A-Z].*/, '') },
    fullDescription: { text: explanation },
    help: { text: explanation },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function artifactOf(target: Target): object {
  const uri = repositoryPath(target).split('/').map(encodeURIComponent).join('/');
  return { uri, uriBaseId: '%SRCROOT%' };
}

function resultOf(artifactLocation: object, finding: Placed, copy: number): object {
  const { rule, severity, line, column, endColumn, replacement, safe, reason } = finding;
  const region = { startLine: line, startColumn: column, endLine: line, endColumn };
  const replacements = [{ deletedRegion: region, insertedContent: { text: replacement } }];
  return {
    ruleId: rule,
    ruleIndex: rules.findIndex(({ name }) => name === rule),
    level: LEVELS[severity],
    message: plainMessage(describe(finding, false)),
    locations: [{ physicalLocation: { artifactLocation, region } }],
    partialFingerprints: { 'stringsmith/v1': `${finding.fingerprint} ${copy}` },
    // Tools apply these unseen, so only the safe ones are given.
    fixes: safe ? [{ artifactChanges: [{ artifactLocation, replacements }] }] : undefined,
    properties: { safe, reason },
  };
}

/** In a message, `[text](target)` is a link and `{0}` a placeholder. */
function plainMessage(text: string): { text: string } {
  const unlinked = text.includes('](') ? text.replace(/[[\]]/g, '\\$&') : text;
  return { text: unlinked.replace(/[{}]/g, '$&$&') };
}
