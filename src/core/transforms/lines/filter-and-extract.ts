import type { Matcher, RE2JS } from 're2js';
import { flag, nonEmptyString, type Option, required } from '../../options/option';
import { caseless } from '../../text/caseless';
import { keepingFinalBreak } from '../../text/final-break';
import { loadRe2 } from '../../text/on-first-use';
import { quoted } from '../../text/quoted';
import { joinWithinLimit } from '../../text/within-limit';
import { type CommonValues, defineTransform } from '../declaration';
import { compilePattern } from '../replacing/patterns';
import { WatchedText } from '../replacing/watched-text';
import { hasSeveralLines, rewriteLines } from './rewrite-lines';

function patternText(description: string): Option<string> {
  return { ...required(nonEmptyString(description)), isVerbatim: true };
}

/** Compiled as it is read, so that a prompt can show a mistake while it is typed. */
function regularExpression(description: string): Option<RE2JS> {
  const source = patternText(description);
  return { ...source, read: (value) => compilePattern(source.read(value), 0, '') };
}

export const filterLines = defineTransform({
  id: 'filterLines',
  title: 'Filter Lines',
  description: 'Keeps the lines that hold a text or match a pattern, or those that do not.',
  synonyms: ['grep', 'keep lines', 'delete lines', 'remove lines', 'containing'],
  scope: 'lines',
  options: {
    pattern: patternText('The text to look for in each line.'),
    regex: flag('The pattern is an RE2 regular expression.'),
    invert: flag('Keep the lines that do not match.'),
    ignoreCase: flag('Match upper and lower case alike.'),
  },
  example: { input: 'ok 1\nerror 2\nok 3', options: { pattern: 'error' }, output: 'error 2' },
  suits: hasSeveralLines,
  run(text, options, { tell }) {
    const { pattern, invert } = options;
    const matches = lineTest(options);
    return rewriteLines(text, (lines) => {
      const kept = lines.filter((line) => matches(line) !== invert);
      if (kept.length === 0) tell(`${invert ? 'Every' : 'No'} line matches ${quoted(pattern)}.`);
      return kept;
    });
  },
});

interface Filter extends CommonValues {
  pattern: string;
  regex: boolean;
  ignoreCase: boolean;
}

function lineTest({ pattern, regex, ignoreCase, locale }: Filter): (line: string) => boolean {
  if (regex) {
    const compiled = compilePattern(pattern, ignoreCase ? loadRe2().RE2JS.CASE_INSENSITIVE : 0);
    return (line) => compiled.test(line);
  }
  if (!ignoreCase) return (line) => line.includes(pattern);
  const wanted = caseless(pattern, locale);
  return (line) => caseless(line, locale).includes(wanted);
}

export const extractMatches = defineTransform({
  id: 'extractMatches',
  title: 'Extract Matches',
  description: 'Lists each match of a regular expression, or its first group, on a line.',
  synonyms: ['grep -o', 'find all', 'collect', 'capture'],
  scope: 'lines',
  options: {
    pattern: regularExpression('An RE2 regular expression. If it has a group, only that is kept.'),
  },
  example: { input: 'id=12, id=345', options: { pattern: 'id=(\\d+)' }, output: '12\n345' },
  run(text, { pattern }, { lineBreak, tell }) {
    // With CRLF seen as LF, `.` and `$` stop before the CR.
    const matches = matchesOf(pattern, text.replaceAll('\r\n', '\n'));
    const listed = joinWithinLimit(matches, '\n').replaceAll('\n', lineBreak);
    if (listed !== '') return keepingFinalBreak(text, () => listed);
    tell(`Nothing matches ${quoted(pattern.pattern())}.`);
    return '';
  },
});

function* matchesOf(pattern: RE2JS, text: string): Generator<string> {
  const watched = new WatchedText(text, pattern.pattern());
  const match = watched.matcherFor(pattern);
  for (let from = 0; from < text.length && watched.find(match, from);) {
    const [start, end] = [match.start(), match.end()];
    from = end > start ? end : end + (text.codePointAt(end)! > 0xffff ? 2 : 1);
    // A match that takes in its line's break still fills one line.
    const wanted = firstGroup(match).replace(/\n$/, '');
    if (wanted !== '') yield wanted;
  }
}

/** Of `a=(\d)|b=(\d)`, whichever group took part. */
function firstGroup(match: Matcher): string {
  for (let group = 1; group <= match.groupCount(); group++) {
    const text = match.group(group);
    if (text !== null) return text;
  }
  return match.group(0)!;
}
