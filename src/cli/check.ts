import { scan } from '../core/checks/scan';
import { counted } from '../core/text/counted';
import { readFlags } from './flags';
import { remark } from './output';
import { Report } from './report';
import { forEachSource, sourceFlags } from './sources';

export async function check(args: string[]): Promise<void> {
  const { values, paths } = readFlags(sourceFlags, args);
  const report = new Report(values.format);
  const files = await forEachSource(paths, values, ({ path, file, scanOptions }) =>
    report.add(path, file.text, scan(file.text, scanOptions)),
  );
  report.end();
  if (report.count > 0 || process.stderr.isTTY)
    remark(`${counted(report.count, 'finding')} in ${files}.`);
}
