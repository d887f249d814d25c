// A line for each finding, as compilers write them.
import { excerpt } from '../../core/text/quoted';
import { describe, type Format, type Write } from './format';

export function text(write: Write): Format {
  return {
    list({ shown }, findings, isDryRun) {
      const path = excerpt(shown, Infinity);
      const lines = findings.map(
        (one) => `${path}:${one.line}:${one.column}: ${one.rule}: ${describe(one, isDryRun)}`,
      );
      write(lines.join('\n'));
    },
  };
}
