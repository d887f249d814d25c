// The kinds of damage that the mojibake bench measures. Each gives undefined where it cannot apply.
import iconv from 'iconv-lite';

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const tables = new Map();

/** Decodes as browsers do: an undefined byte becomes the Latin-1 character. */
function decodeLeniently(bytes, page) {
  if (!tables.has(page))
    tables.set(
      page,
      iconv.decode(EVERY_BYTE, page).replace(/\ufffd/g, (_, byte) => String.fromCharCode(byte)),
    );
  const table = tables.get(page);
  return Array.from(bytes, (byte) => table[byte]).join('');
}

export const utf8As = (page) => (text) => decodeLeniently(Buffer.from(text), page);

const western = utf8As('windows-1252');

export const twice = (line) => western(western(line));

/** Only where another word stays clean, and shows it by a character outside ASCII. */
export function oneWord(line) {
  const words = line.split(' ');
  const places = words.flatMap((word, place) => (/[^\0-\x7f]/.test(word) ? [place] : []));
  if (places.length < 2) return undefined;
  const place = places[line.length % places.length];
  return words.with(place, western(words[place])).join(' ');
}

export const noBreakSpaceLost = (line) => western(line).replaceAll('\u00a0', ' ');

export function cyrillicAsWestern(line) {
  const bytes = iconv.encode(line, 'windows-1251');
  const fits = /\p{sc=Cyrillic}/u.test(line) && iconv.decode(bytes, 'windows-1251') === line;
  return fits ? decodeLeniently(bytes, 'windows-1252') : undefined;
}

export const utf8AsDoubleByte = (page) => (line) => {
  const garbled = iconv.decode(Buffer.from(line), page);
  return garbled.includes('\ufffd') ? undefined : garbled;
};
