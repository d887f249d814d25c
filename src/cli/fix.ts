import { fix } from '../core/checks/fixing/engine';
import { scan } from '../core/checks/scanning/scan';
import { decodeFile, encodeFile } from '../core/charsets/decode-file';
import { counted } from '../core/text/counted';
import { excerpt } from '../core/text/quoted';
import { TransformError } from '../core/text/transform-error';
import { flag } from '../core/options/option';
import { readFlags } from './flags';
import { print, remark } from './output';
import { replaceFile } from './replace-file';
import { Report } from './report';
import { describeTally, forEachSource, type Source, sourceFlags } from './sources';

export const fixFlags = {
  dryRun: flag('Say what would be fixed, and write nothing.'),
  ...sourceFlags,
};

/** Applies the safe fixes, and reports what is left as `check` would. */
export async function fixFiles(args: string[]): Promise<void> {
  const { values, paths } = readFlags(fixFlags, args);
  const { dryRun, format } = values;
  const report = new Report(format);
  const tell = format === 'text' ? print : remark;
  let fixed = 0;

  const tally = await forEachSource(paths, values, (source) => {
    const { path, file, scanOptions } = source;
    const findings = scan(file.text, scanOptions);
    const safe = findings.filter((finding) => finding.safe).length;
    const text = safe > 0 ? fix(file.text, scanOptions) : file.text;
    let left = findings;
    if (text !== file.text) {
      const bytes = rewritten(source, text);
      if (!dryRun) {
        replaceFile(path, source.bytes, bytes);
        tell(`${excerpt(path, Infinity)}: fixed ${counted(safe, 'problem')}`);
      }
      fixed += safe;
      left = scan(text, scanOptions);
    }
    if (dryRun) report.list(path, file.text, findings, ' (would fix)');
    else report.list(path, text, left);
    report.judge(left);
  });

  report.end();
  const [didFix, didLeave] = dryRun ? ['Would fix', 'leave'] : ['Fixed', 'left'];
  remark(
    `${didFix} ${counted(fixed, 'problem')} and ${didLeave} ${report.count} in ${describeTally(tally)}.`,
  );
}

/** The file's bytes with a new text. Refuses where more would change than the text does. */
function rewritten({ bytes, file }: Source, text: string): Uint8Array {
  const { label } = file.encoding;
  // Read in a code page, part of a UTF-8 character can pass for damage: "à" ends in a no-break space.
  const unforced = decodeFile(bytes);
  if (unforced.kind === 'text' && unforced.text !== file.text) {
    throw new TransformError(
      `It is valid ${unforced.encoding.label} and only looks damaged as ${label}, so it was left alone: use --encoding utf-8.`,
    );
  }
  // Some encodings have two spellings of a character, and would write the other one.
  if (!bytes.equals(encodeFile(file))) {
    throw new TransformError(
      `Writing it as ${label} would change other bytes too, so it was left alone.`,
    );
  }
  return encodeFile({ ...file, text });
}
