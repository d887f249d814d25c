import { onFirstUse } from '../../text/on-first-use';
import { mapLines } from '../../text/lines';
import { defineTransform } from '../declaration';
import { parsed, wrongValue } from '../../options/option';

const YEAR = /^(?:19|20)\d\d$/;
const PICTURE_HEIGHT = /^(?:360|480|576|1080|1440|2160|4320)$/;

const markers = onFirstUse(() => {
  const gap = '[ ._,-]{0,3}';
  const season = String.raw`(?:s|(?:season|series)${gap})(?<season>\d{1,4})`;
  const episode = String.raw`(?:e|(?:episode|ep)${gap})(?<episode>\d{1,4})`;
  // The further episodes of "s01e05e06" or "1x05x06"; x264 is a codec.
  const more = String.raw`(?<more>(?:-?[ex](?!26[45])\d{1,3}(?!\d)){0,9})`;
  const marker = (body: string): RegExp => new RegExp(String.raw`(?<![a-z\d])${body}(?!\d)`, 'gi');
  return {
    seasonFirst: marker(`${season}(?:x|${gap})${episode}${more}`),
    glued: /(?<=[a-z])S(?<season>\d\d?)[Ee](?<episode>\d{1,3})(?!\d)/g,
    episodeFirst: marker(`${episode}${gap}(?:of${gap})?${season}`),
    crossed: marker(
      String.raw`(?<season>\d\d?)[x×](?!26[45])(?<episode>\d{1,3})${more}(?![a-uw-z])`,
    ),
  };
});

export const normalizeEpisode = defineTransform({
  id: 'normalizeEpisode',
  title: 'Normalize Episode Number',
  description: 'Writes the season and episode in each file name as S01E05.',
  synonyms: ['season', 'TV series', 'show', 'rename', 'SxxExx'],
  scope: 'line',
  options: {
    format: parsed(
      'How to read bare digits, such as eess: s and e are digits, other characters literal.',
      readFormat,
    ),
  },
  example: { input: 'show.2x7.1080p.mkv', output: 'show.S02E07.1080p.mkv' },
  suits: (text) => /\d[^\n]{0,80}\.(?:mkv|mp4|avi|srt)$/im.test(text),
  run(text, { format }) {
    const { seasonFirst, glued, episodeFirst, crossed } = markers();
    return mapLines(
      text,
      (line) =>
        rewriteMarkers(line, seasonFirst) ??
        rewriteMarkers(line, glued) ??
        rewriteMarkers(line, episodeFirst) ??
        (format
          ? (rewriteFormatted(line, format) ?? rewriteMarkers(line, crossed))
          : (rewriteMarkers(line, crossed) ?? rewriteBareDigits(line))) ??
        line,
    );
  },
});

interface Format {
  spelling: string;
  pattern: RegExp;
}

function readFormat(spelling: string): Format {
  if (!spelling.includes('s') || !spelling.includes('e') || spelling.length > 40) {
    throw wrongValue('a short pattern with both s and e, such as ssee', spelling);
  }
  const body = spelling.replace(/[^\w]/g, '\\$&').replace(/[se]/g, '\\d');
  return { spelling, pattern: new RegExp(String.raw`(?<![a-z\d])${body}(?![a-z\d])`, 'gi') };
}

function padded(digits: string): string {
  return String(Number(digits)).padStart(2, '0');
}

function label(season: string, episode: string): string {
  return `S${padded(season)}E${padded(episode)}`;
}

function rewriteMarkers(line: string, marker: RegExp): string | undefined {
  if (line.search(marker) < 0) return undefined;
  return line.replace(marker, (...match) => {
    const { season, episode, more = '' } = match.at(-1);
    return (
      label(season, episode) +
      more.replace(/[ex](\d+)/gi, (_: string, digits: string) => `E${padded(digits)}`)
    );
  });
}

/** What looks like a year is taken last: with eess, 2001 is episode 20. */
function rewriteFormatted(line: string, { spelling, pattern }: Format): string | undefined {
  const found = candidates(line, pattern);
  const match = found.find(([digits]) => !YEAR.test(digits)) ?? found[0];
  if (!match) return undefined;
  const digitsAt = (letter: string): string =>
    match[0]
      .split('')
      .filter((_, index) => spelling[index] === letter)
      .join('');
  return replaceMatch(line, match, label(digitsAt('s'), digitsAt('e')));
}

/** "207" or "0207". Not the number in a title, as in "The.100", "Room.104.207" or "Film.451.2018". */
function rewriteBareDigits(line: string): string | undefined {
  const match = candidates(line, /(?<![a-z\d])(?!0\d\d(?!\d)|00)\d{3,4}(?<!00)(?![a-z\d])/gi).find(
    ({ 0: digits, index }) =>
      !YEAR.test(digits) &&
      !/^\d{3}[ ._(]{1,2}(?!720|480|1080)\d{3,4}(?![a-z\d])/i.test(line.slice(index, index + 10)),
  );
  return match && replaceMatch(line, match, label(match[0].slice(0, -2), match[0].slice(-2)));
}

/** The matches in the file's own name that are no picture height or codec. */
function candidates(line: string, pattern: RegExp): RegExpExecArray[] {
  pattern.lastIndex = Math.max(line.lastIndexOf('/'), line.lastIndexOf('\\')) + 1;
  return [...line.matchAll(pattern)].filter(
    ({ 0: digits, index }) =>
      !PICTURE_HEIGHT.test(digits) && !/^[hx][. ]26[45]$/i.test(line.slice(index - 2, index + 3)),
  );
}

function replaceMatch(line: string, { 0: found, index }: RegExpExecArray, text: string): string {
  return line.slice(0, index) + text + line.slice(index + found.length);
}
