import type { Finding } from '../core/checks/finding';
import { fix, scan } from '../core/checks/scan';
import { decodeFile, encodeFile } from '../core/files/decode-file';
import { counted } from '../core/text/counted';
import { excerpt } from '../core/text/quoted';
import { TransformError } from '../core/transform-error';
import { flag } from '../core/transforms/options';
import { readFlags } from './flags';
import { print, remark } from './output';
import { replaceFile } from './replace-file';
import { Report } from './report';
import { forEachSource, type Source, sourceFlags } from './sources';

export const fixFlags = {
  dryRun: flag('Say what would be fixed, and write nothing.'),
  ...sourceFlags,
};

/** Applies the safe fixes, and reports what is left as `check` would. */
export async function fixFiles(args: string[]): Promise<void> {
  const { values, paths } = readFlags(fixFlags, args);
  const report = new Report(values.format);
  const verb = values.dryRun ? 'would fix' : 'fixed';
  const tell = values.format === 'text' ? print : remark;
  let fixed = 0;
  const files = await forEachSource(paths, values, (source) => {
    const { path, file, scanOptions } = source;
    const findings = scan(file.text, scanOptions);
    const safe = findings.filter((finding) => finding.safe);
    if (safe.length === 0) return report.add(path, file.text, findings);
    checkRewritable(source, safe);
    const text = fix(file.text, scanOptions);
    const bytes = encodeFile({ ...file, text });
    if (!values.dryRun) replaceFile(path, source.bytes, bytes);
    fixed += safe.length;
    tell(`${excerpt(path, Infinity)}: ${verb} ${counted(safe.length, 'problem')}`);
    if (values.dryRun)
      report.add(
        path,
        file.text,
        findings.filter((finding) => !finding.safe),
      );
    else report.add(path, text, scan(text, scanOptions));
  });
  report.end();
  remark(
    `Read ${files}, ${verb} ${counted(fixed, 'problem')}, and left ${counted(report.count, 'finding')} to look at.`,
  );
}

function checkRewritable({ bytes, file }: Source, fixes: readonly Finding[]): void {
  const { label } = file.encoding;
  if (fixes.some(({ rule }) => rule === 'mojibake')) {
    const unforced = decodeFile(bytes);
    if (unforced.kind === 'text' && unforced.text !== file.text) {
      throw new TransformError(
        `It only looks garbled as ${label}, so it was left alone: use --encoding utf-8.`,
      );
    }
  }
  // Some encodings have two spellings of a character, and would write the other one.
  if (Buffer.compare(encodeFile(file), bytes) !== 0) {
    throw new TransformError(
      `Writing it as ${label} would change other bytes too, so it was left alone.`,
    );
  }
}
