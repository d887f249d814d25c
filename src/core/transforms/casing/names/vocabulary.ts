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

/** Mac before these is the Gaelic prefix: not so in Macy, Machado, Macias or Mackie. */
export const GAELIC_MAC =
  /^mac(?=[bdfglmnpqrstvw][a-z]{2}|c(?!h|.*[aio]$)[a-z]{3}|a(?:d|l[elip]|n[dn]|r[dt]|sk|ul|[fv])|e(?:ach|l[hrw]|n[rt]|oin|voy|w)|h(?:ale|ugh|enry|attie)|i(?:l[rlv]|n[nt]|saa|v[eo]r|ain)|k(?:ay|e(?:nz|nn|nd|ow|an|ith)|i(?:nn|nl|ll)|night))/;

export const isPlainMac = wordSet(`
  macbeth macron macready macrina macris macquarie maclin macnee macaulay maccabee macrinus
  macalino macadangdang macaluso`);
