import { scan } from '../core/checks/scanning/scan';
import { counted } from '../core/text/counted';
import { readFlags } from './flags';
import { remark } from './output';
import { Report } from './report';
import { describeTally, forEachSource, sourceFlags } from './sources';

export async function check(args: string[]): Promise<void> {
  const { values, paths } = readFlags(sourceFlags, args);
  const report = new Report(values.format);
  const tally = await forEachSource(paths, values, ({ path, file, scanOptions }) => {
    const findings = scan(file.text, scanOptions);
    report.list(path, file.text, findings);
    report.judge(findings);
  });
  report.end();
  // What was not read must not pass for clean.
  if (report.count > 0 || tally.read === 0 || tally.binary > 0 || process.stderr.isTTY)
    remark(`${counted(report.count, 'finding')} in ${describeTally(tally)}.`);
}
