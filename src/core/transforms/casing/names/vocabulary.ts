// The parts of people's names that do not simply take one capital.
import { onFirstUse } from '../../../text/on-first-use';
import { wordSet } from '../../../text/word-set';

/** Lowered before a surname, also where the surname stands alone. */
export const isParticle = wordSet(`
  van van't van’t vande vanden vander von vom zu zum zur der den ter ten af av ap ab ferch verch
  de del dela della delle dello dei degli di da das do dos du des dal dalla la le lo las los
  bin binti binte bint ibn`);

/** Lowered only between two names, since they are also given names or common words. */
export const isInnerParticle = wordSet('al el ben bat bar te het op in und and of the y ul ud');

/** What a name that is filed by surname ends in: Beethoven, Ludwig van. */
export const isTrailingParticle = wordSet('van von de der den ter ten zu du da');

/** A given name follows these. */
export const precedesGivenName = wordSet(`
  mr mrs ms miss mx dr prof professor sir dame rev reverend fr capt captain gen senator president
  uncle aunt big little weird dear and`);

/** Family names of China, Korea and Vietnam, among whose names Van, Le, Bin and Xi are syllables. */
export const isEastAsianSurname = wordSet(`
  wang li zhang liu chen yang huang zhao wu zhou xu sun zhu hu guo lin gao luo zheng liang xie tang deng feng
  wong chan cheung leung kim park choi jung kang cho yoon
  nguyen nguyễn tran trần lê pham phạm hoang hoàng huynh huỳnh phan vu vũ vo võ dang đặng bui bùi đỗ ngo ngô
  duong dương thi thị`);

export const isShortFormWithoutVowel = wordSet(
  'mr mrs ms mx dr fr sr jr st mt lt sgt cpl pvt mc md wm ng',
);

const spellings = (list: string): (() => Map<string, string>) =>
  onFirstUse(
    () =>
      new Map(
        list
          .trim()
          .split(/\s+/)
          .map((each) => [each.toLowerCase(), each]),
      ),
  );

export const postNominals = spellings(`
  PhD DPhil MPhil EdD PsyD PharmD BSc MSc BEng MEng MBA MFA MPH LLB LLM LLD JD MD MBBS DDS DMD DVM RN
  CPA CFA OBE MBE CBE KBE DBE GBE KCB KCMG GCMG CMG DSO DFC QC KC MP MEP MSP JP FRS FRSE FRCS FRCP FRSA SJ`);

/** These are names too, so they count only after a comma. */
export const postNominalsAfterComma = spellings('MA BA MS DO PE OM');

/** After Mac, most consonants start a father's name: MacDonald, MacLeod. */
const CONSONANT_STEM = /^[bdfglmnpqrstvw][a-z]{2}/;
/** MacCarthy, but not Italian names such as Macchi and Maccari. */
const C_STEM = /^c(?!h|.*[aio]$)[a-z]{3}/;
/** After a vowel, h or k, only these starts do: not so in Macy, Machado, Macias or Mackie. */
const OTHER_STEMS = `
  ad af ale ali all alp and ann ard art ask aul av
  each elh elr elw enr ent eoin evoy ew
  hale hattie henry hugh
  iain ill ilr ilv inn int isaa iver ivor
  kay kean keith kend kenn kenz keow kill kinl kinn knight`;

const otherStems = onFirstUse(() => OTHER_STEMS.trim().split(/\s+/));

const isPlainMac = wordSet(`
  macbeth macron macready macrina macris macquarie maclin macnee macaulay maccabee macrinus
  macalino macadangdang macaluso`);

/** Whether a name in lower case starts with the Gaelic prefix, after which a capital follows. */
export function hasGaelicMac(name: string): boolean {
  if (!name.startsWith('mac') || isPlainMac(name)) return false;
  const stem = name.slice('mac'.length);
  return (
    CONSONANT_STEM.test(stem) ||
    C_STEM.test(stem) ||
    otherStems().some((start) => stem.startsWith(start))
  );
}

/** Particles that are also given names in English: Van Morrison, Del Shannon, Von Miller. */
export const isGivenNameToo = wordSet('van von del des di della');

const ENGLISH_ENDING = /^(?:mc|o['’])|..(?:son|ton|ley|ford|well|wood|burn|field|worth|ham)$/;
const isCommonEnglishSurname = wordSet(`
  smith jones williams brown davis davies miller moore taylor thomas white harris clark lewis walker
  hall allen young king wright scott green baker adams hill campbell mitchell roberts carter phillips
  evans turner parker collins edwards stewart morris murphy cook rogers morgan cooper reed hunt hayes
  shannon reeves heflin wilder lynam reese street`);

/** No particle stands before one. */
export function isEnglishSurname(name: string): boolean {
  return ENGLISH_ENDING.test(name) || isCommonEnglishSurname(name);
}
