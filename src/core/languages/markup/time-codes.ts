// The cues of SRT and WebVTT, and the time stamps that start the lines of transcripts and logs.
import { onFirstUse } from '../../text/on-first-use';
import type { Markup } from '../prose-syntax';

const TIME = /\d{1,2}:\d\d(?::\d\d)?(?:[.,]\d{1,6})?/.source;
const CLOCK = String.raw`${TIME}(?: ?[AaPp][Mm]\b|Z| ?[+-]\d\d:?\d\d)?`;
const DATE = /\d{1,4}[-/.]\d\d?[-/.]\d{1,4}(?:T|,? )|[A-Z][a-z]{2} [ \d]\d /.source;
const NEWLINE = /\r?\n/.source;

const patterns = onFirstUse(() => {
  const stamp = String.raw`(?:${DATE})?${CLOCK}(?: ?[-–] ?${CLOCK})?`;
  // A cue's name is the line above its times, after a blank one.
  const name = String.raw`(?:(?:^${NEWLINE}){1,9}(?:.+${NEWLINE})??|^\ufeff?\d+ *${NEWLINE})?`;
  const speaker = /[A-Z][\w.'-]{0,20}(?: [A-Z\d][\w.'-]{0,20}){0,2}:(?= )|<[\w-]+>(?= )/.source;
  const level = /\[?(?:TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|FATAL)\b\]?:?/.source;
  const alternatives = [
    String.raw`(?<cue>${name}^${TIME} *--> *${TIME}.*)`,
    String.raw`(?<block>^\ufeff?(?:WEBVTT|NOTE|STYLE|REGION)\b.*(?:${NEWLINE}(?!.*-->).+){0,999})`,
    String.raw`(?<stamp>(?<=^[ \t]{0,9}(?:[-*] )?)(?:(?:\[${stamp}\]){1,9}|\(${stamp}\)|(?<bare>${stamp})(?=:?\s))(?::| [-–—|](?= ))?)(?<who> +(?:${level}|${speaker}))?`,
    String.raw`(?<speaker>(?<=^(?:- ?|>> ?)?)[A-Z][A-Z .'\d-]{1,30}:(?= ))`,
    String.raw`\{\\[^{}\n]{0,99}\}|<${TIME}>`,
  ];
  return {
    markup: new RegExp(alternatives.join('|'), 'gm'),
    twoStamps: new RegExp(
      String.raw`^\W{0,9}${TIME}\s.*(?:${NEWLINE}.*){0,3}?${NEWLINE}\W{0,9}${TIME}\s`,
      'm',
    ),
  };
});

const EARLY_TIME = /:\d\d(?<=^.{0,30}\d:\d\d)/m;
/** "10:30 is too late" starts with a word, but these are stamps even alone. */
const EVIDENT_STAMP = /^0|:\d\d:|[-/.]\d\d?[-/.]/;
const CLOSING_MARKUP = /(?:\s|<\/\w+>)*$/;

export function* findTimeCodes(text: string): Generator<Markup> {
  if (!text.includes(':') || !EARLY_TIME.test(text)) return;
  const hasCues = /\d *--> *\d/.test(text);
  const isTranscript = patterns().twoStamps.test(text);
  // Without stops, nothing but its time tells where a sentence starts.
  const hasStops = /[.?!]["”]?(?:<\/\w+>)? *$/m.test(text);
  const goesOn = (start: number): boolean => {
    const above = text.slice(Math.max(0, start - 40), start).replace(CLOSING_MARKUP, '');
    return above.endsWith(',') || (hasStops && /[^\s.?!:"”)\]♪]$|\.\.\.$/.test(above));
  };
  for (const { 0: found, index: start, groups } of text.matchAll(patterns().markup)) {
    const { cue, block, stamp, bare, who, speaker } = groups!;
    if (stamp ? bare && !isTranscript && !EVIDENT_STAMP.test(bare) : !hasCues) continue;
    const isLog = stamp !== undefined && /\d[-/.]\d\d?[-/.]\d|[a-z] /.test(stamp);
    const isBreak = block ?? who ?? speaker ?? ((cue ?? stamp) && (isLog || !goesOn(start)));
    yield { start, end: start + found.length, role: isBreak ? 'break' : 'unseen' };
  }
}
