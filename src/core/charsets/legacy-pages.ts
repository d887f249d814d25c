// The encodings that text was written in before UTF-8, with what is known before a byte is read.
import { onFirstUse } from '../text/on-first-use';
import { type Encoding, findEncoding } from './code-pages';
import { type Expectation, expectationOf } from './plausibility/text-cost';

export interface LegacyPage {
  encoding: Encoding;
  /** Pages of one family serve the same languages, and are mistaken for each other. */
  family: Family;
  /** The bits against it for being rare. */
  rarity: number;
  languages: Expectation;
}

/** The languages of each family, and its pages with their rarity. The commonest are first. */
const FAMILIES = {
  western: {
    languages:
      'en fr de es pt it sv da nb fi nl ca gl is et sq ga gd eu af br oc ast wa fur co fy cy',
    pages: {
      windows1252: 0,
      iso885915: 5,
      cp850: 4,
      cp437: 4.5,
      macroman: 5,
      cp860: 10,
      cp861: 11,
      cp865: 11,
    },
  },
  central: {
    languages: 'pl cs hu hr ro sk sl',
    pages: { windows1250: 2, iso88592: 3, cp852: 5, maccenteuro: 10 },
  },
  cyrillic: {
    languages: 'ru uk bg sr be mk',
    pages: { windows1251: 1, koi8r: 4, cp866: 4, koi8u: 5, iso88595: 6, maccyrillic: 8, cp855: 10 },
  },
  greek: {
    languages: 'el',
    pages: { windows1253: 4, iso88597: 5, cp737: 8, cp869: 11, macgreek: 11 },
  },
  turkish: { languages: 'tr crh ku az', pages: { windows1254: 3, cp857: 8, macturkish: 11 } },
  baltic: { languages: 'lt lv et', pages: { windows1257: 4, iso885913: 6, iso88594: 7, cp775: 9 } },
  southern: { languages: 'eo', pages: { iso88593: 10 } },
  hebrew: { languages: 'he yi', pages: { windows1255: 4, cp862: 8 } },
  arabic: { languages: 'ar fa', pages: { windows1256: 4, iso88596: 7, cp720: 9 } },
  thai: { languages: 'th', pages: { windows874: 4 } },
  chinese: { languages: 'zh_CN zh_TW', pages: { gbk: 1 } },
  taiwanese: { languages: 'zh_TW', pages: { cp950: 3 } },
  japanese: { languages: 'ja', pages: { shiftjis: 2, eucjp: 4 } },
  korean: { languages: 'ko', pages: { euckr: 3 } },
};

export type Family = keyof typeof FAMILIES;

export const legacyPages = onFirstUse((): LegacyPage[] =>
  Object.entries(FAMILIES).flatMap(([family, { languages, pages }]) => {
    const expected = expectationOf(languages.split(' '));
    return Object.entries(pages).map(([id, rarity]) => ({
      encoding: findEncoding(id)!,
      family: family as Family,
      rarity,
      languages: expected,
    }));
  }),
);
