import { onFirstUse } from './on-first-use';

export const loadNameTable = onFirstUse((): typeof import('./character-names.generated') =>
  require('./character-names.generated'),
);

const [HANGUL_START, HANGUL_END] = [0xac00, 0xd7a3];
const HANGUL_LEADS = 'G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H'.split(',');
const HANGUL_VOWELS = 'A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I'.split(',');
const HANGUL_TAILS = ',G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H'.split(
  ',',
);

const hangulNames = onFirstUse((): string[] =>
  HANGUL_LEADS.flatMap((lead) =>
    HANGUL_VOWELS.flatMap((vowel) =>
      HANGUL_TAILS.map((tail) => `HANGUL SYLLABLE ${lead}${vowel}${tail}`),
    ),
  ),
);

/** Names are unpacked by the page: all at once, that would hold an editor for too long. */
export function pageOf(codePoint: number): number {
  return codePoint >> 8;
}

const unpackedPages = new Map<number, Map<number, string>>();

function namesOn(page: number): Map<number, string> {
  if (!unpackedPages.has(page))
    unpackedPages.set(page, unpack(loadNameTable().NAME_PAGES[page]?.split(';') ?? []));
  return unpackedPages.get(page)!;
}

/** Each row is a name, less the start that it shares with the one before: see its script. */
function unpack(rows: string[]): Map<number, string> {
  const names = new Map<number, string>();
  let codePoint = 0;
  let name = '';
  for (const row of rows) {
    if (row.startsWith('@')) {
      codePoint = parseInt(row.slice(1), 16);
    } else {
      name = name.slice(0, parseInt(row[0]!, 36)) + row.slice(1);
      names.set(codePoint++, name);
    }
  }
  return names;
}

const codePointsByName = onFirstUse((): Map<string, number> => {
  const { NAME_PAGES, ALIASES } = loadNameTable();
  const listed = Object.keys(NAME_PAGES).flatMap((page) => [...namesOn(Number(page))]);
  return new Map([
    ...listed.map(([codePoint, name]) => [name, codePoint] as const),
    ...hangulNames().map((name, index) => [name, HANGUL_START + index] as const),
    ...Object.entries(ALIASES),
  ]);
});

function hex(codePoint: number): string {
  return codePoint.toString(16).toUpperCase().padStart(4, '0');
}

/** "U+00A0". */
export function formatCodePoint(codePoint: number): string {
  return `U+${hex(codePoint)}`;
}

function assignedName(codePoint: number): string | undefined {
  if (codePoint >= HANGUL_START && codePoint <= HANGUL_END)
    return hangulNames()[codePoint - HANGUL_START];
  const numbered = loadNameTable().NUMBERED_RANGES.find(
    ([first, last]) => first <= codePoint && codePoint <= last,
  );
  return numbered ? `${numbered[2]}-${hex(codePoint)}` : namesOn(pageOf(codePoint)).get(codePoint);
}

/** The Unicode name, or what kind of code point it is where it has none. */
export function characterName(codePoint: number): string {
  const name = assignedName(codePoint);
  if (name !== undefined) return name;
  const character = String.fromCodePoint(codePoint);
  if (/\p{Cs}/u.test(character)) return 'LONE SURROGATE';
  if (/\p{Noncharacter_Code_Point}/u.test(character)) return 'NONCHARACTER';
  return /\p{Co}/u.test(character) ? 'PRIVATE USE' : 'UNASSIGNED';
}

/** "U+00A0 NO-BREAK SPACE". */
export function describeCharacter(codePoint: number): string {
  return `${formatCodePoint(codePoint)} ${characterName(codePoint)}`;
}

/** Knows names and their formal aliases, in any letter case. */
export function codePointNamed(name: string): number | undefined {
  const wanted = name.toUpperCase();
  const numbered = parseInt(/-([0-9A-F]{4,5})$/.exec(wanted)?.[1] ?? '', 16);
  return assignedName(numbered) === wanted ? numbered : codePointsByName().get(wanted);
}
