// Workflow commands of GitHub Actions, which show as annotations in a pull request.
import type { Severity } from '../../core/checks/finding';
import { describe, type Format, repositoryPath, type Write } from './format';

const COMMANDS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'notice',
  hint: 'notice',
};

export function github(write: Write): Format {
  return {
    list(target, findings, isDryRun) {
      const file = repositoryPath(target);
      const lines = findings.map((finding) => {
        const { line, column: col, endColumn, rule, severity } = finding;
        const title = `Stringsmith (${rule})`;
        const properties = { file, line, endLine: line, col, endColumn, title };
        return command(COMMANDS[severity], properties, describe(finding, isDryRun));
      });
      write(lines.join('\n'));
    },
    fail(target, message) {
      const file = target && { file: repositoryPath(target) };
      write(command('error', { ...file, title: 'Stringsmith' }, message));
    },
  };
}

function command(name: string, properties: object, message: string): string {
  const pairs = Object.entries(properties).map(
    ([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
  );
  return `::${name} ${pairs.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
