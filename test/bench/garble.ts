// The kinds of damage that the mojibake bench measures. Each gives undefined where it cannot apply.
import iconv from 'iconv-lite';
import { decodeLeniently } from '../../scripts/corpus/garble';

export const utf8As = (page) => (text) => decodeLeniently(Buffer.from(text), page);

const western = utf8As('windows-1252');

const twice = (line) => western(western(line));

/** Only where another word stays clean, and shows it by a character outside ASCII. */
function oneWord(line) {
  const words = line.split(' ');
  const places = words.flatMap((word, place) => (/[^\0-\x7f]/.test(word) ? [place] : []));
  if (places.length < 2) return undefined;
  const place = places[line.length % places.length];
  return words.with(place, western(words[place])).join(' ');
}

const noBreakSpaceLost = (line) => western(line).replaceAll('\u00a0', ' ');

function cyrillicAsWestern(line) {
  const bytes = iconv.encode(line, 'windows-1251');
  const fits = /\p{sc=Cyrillic}/u.test(line) && iconv.decode(bytes, 'windows-1251') === line;
  return fits ? decodeLeniently(bytes, 'windows-1252') : undefined;
}

function westernAsLatin1(line) {
  const bytes = iconv.encode(line, 'windows-1252');
  return iconv.decode(bytes, 'windows-1252') === line ? bytes.toString('latin1') : undefined;
}

const utf8AsDoubleByte = (page) => (line) => {
  const garbled = iconv.decode(Buffer.from(line), page);
  return garbled.includes('\ufffd') ? undefined : garbled;
};

const readAs = (page, target?) => ({ name: `UTF-8 read as ${page}`, garble: utf8As(page), target });

/** A target is the share of lines, in percent, that should come back. */
export const DAMAGES = [
  readAs('Windows-1252', 99.7),
  readAs('Latin1', 99.7),
  { name: 'Windows-1252, twice', garble: twice, target: 99.5 },
  { name: 'Windows-1252, three times', garble: (line) => western(twice(line)) },
  { name: 'One garbled word in a good line', garble: oneWord, target: 98 },
  { name: 'Garbled, then U+00A0 made a space', garble: noBreakSpaceLost, target: 98 },
  ...['Windows-1250', 'Windows-1251', 'ISO-8859-2', 'MacRoman', 'CP437', 'CP850', 'KOI8-R'].map(
    (page) => readAs(page, 98.5),
  ),
  ...['Windows-1253', 'Windows-1254', 'Windows-1257'].map((page) => readAs(page)),
  { name: 'Windows-1251 read as Windows-1252', garble: cyrillicAsWestern, target: 95 },
  { name: 'Windows-1252 read as Latin1', garble: westernAsLatin1 },
  { name: 'UTF-8 read as GBK', garble: utf8AsDoubleByte('gbk'), target: 95 },
  { name: 'UTF-8 read as Shift_JIS', garble: utf8AsDoubleByte('shift_jis'), target: 95 },
];

const pairs = (actuals: string, readAs: string) =>
  actuals.split(' ').flatMap((actual) => readAs.split(' ').map((other) => [actual, other]));

/** Each legacy encoding as it is really misread: the actual encoding, and what it was read as. */
export const MIX_UPS = [
  ...pairs('Windows-1250 ISO-8859-2 CP852 CP437 CP850 MacRoman', 'Windows-1252'),
  ...pairs('Windows-1251 ISO-8859-5 KOI8-R KOI8-U CP866 Windows-1253 ISO-8859-7', 'Windows-1252'),
  ...pairs('Windows-1254 Windows-1257 ISO-8859-13 ISO-8859-4', 'Windows-1252'),
  ...pairs('Windows-1255 Windows-1256 ISO-8859-6 Windows-874', 'Windows-1252'),
  ...pairs('GBK Big5 Shift_JIS EUC-JP EUC-KR', 'Windows-1252 CP437'),
  ...pairs('Windows-1252 Windows-1250 Windows-1251 CP866 Windows-1253', 'CP437'),
  ...pairs('Windows-1252', 'CP850 MacRoman Windows-1251'),
  ...pairs('Windows-1250', 'ISO-8859-2 CP852'),
  ...pairs('ISO-8859-2 CP852', 'Windows-1250'),
  ...pairs('Windows-1251', 'KOI8-R CP866 ISO-8859-5'),
  ...pairs('KOI8-R CP866 ISO-8859-5', 'Windows-1251'),
  ...pairs('Windows-1253', 'ISO-8859-7'),
  ...pairs('ISO-8859-4', 'Windows-1257'),
  ...pairs('ISO-8859-6', 'Windows-1256'),
  ...pairs('Big5 Shift_JIS EUC-JP EUC-KR UTF-8', 'GBK'),
  ...pairs('GBK', 'Big5'),
  ...pairs('EUC-JP', 'Shift_JIS'),
];
