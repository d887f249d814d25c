// Words that are names by their place in the sentence, with no other name beside them.
import { wordSet } from '../../../text/word-set';
import { VERBATIM } from '../../prose/verbatim';
import { isHyphen } from '../words';
import { oddsOfName } from './lexicon';
import { followsDeterminer, isCapitalized, isNominal, isPlainName, type Term } from './terms';

/** As common nouns these need an article, or are rare. */
export const isMostlyName = wordSet(`
  smith miller turner cooper baker mason carter porter walker fisher hunter chandler sawyer thatcher potter
  tucker weaver freeman foster lynch gore bush trump musk ford dell bates brooks hayes hicks dickens sears
  davenport khan maria marina carol bob rick ted don jay ray earl dean victor wright yang mac
  phoenix wellington darling cairns buffalo anchorage auburn ulster turkey guinea jersey amazon yahoo xerox
  god medicare medicaid thanksgiving`);

/** A name follows "the" in these. */
const isMostlyNameAfterThe = wordSet(`
  fed treasury constitution commonwealth capitol holocaust midwest amazon vatican orioles dodgers steelers`);

const isOfCongress = wordSet(
  'senate congress congressional republican republicans democrat democrats sen rep legislation',
);
const followsHouse = wordSet(
  'speaker republicans democrats committee subcommittee passed voted approved',
);
const followsParty = wordSet(
  'candidate candidates nominee primary presidential senator senators governor leader leaders lawmakers',
);

/** Products, wherever a preposition or a version tells so: on Windows, written in Rust. */
const isProduct = wordSet(`
  windows apple chrome safari excel outlook slack zoom react angular swift rust ruby dart node bash electron
  babel vim flask rails terraform discord steam unity jest svelte redux helm`);
const precedesProduct = wordSet(
  'on in for with from using install installing learn learning versus vs',
);

/** The odds that a word in no list needs. Beside code, it is more likely a tool or a term. */
const NAME_ODDS = { code: 2.5, politics: 0.2, other: 0.2 };

type Subject = 'code' | 'politics' | 'other';

export function subjectOf(terms: Term[]): Subject {
  if (terms.some(({ key }) => key.includes(VERBATIM))) return 'code';
  return terms.some(({ key }) => isOfCongress(key)) ? 'politics' : 'other';
}

export function isLoneName(term: Term, subject: Subject): boolean {
  const { key, kind, previous, next } = term;
  if (kind === 'unknown') return oddsOfName(key) + oddsByPlace(term) > NAME_ODDS[subject];
  if (isMostlyNameAfterThe(key) && previous?.key === 'the') return next?.key !== 'of';
  if (isProduct(key)) return namesProduct(term);
  if (key === 'go')
    return /^(?:in|using)$/.test(previous?.key ?? '') && !next && !isHyphen(term.word.after);
  if (key === 'earth') return isPlanet(term);
  if (subject === 'politics' && isSideInCongress(term)) return true;
  if (isPolitical(term)) return true;
  if (!isMostlyName(key) || followsDeterminer(term) || isHyphen(term.word.before)) return false;
  return isPlainName(previous) || (standsAlone(term) && (previous?.key !== 'to' || !next));
}

function oddsByPlace(term: Term): number {
  const { key, previous, word } = term;
  // Short forms, and the likes of dancin’.
  if (key.length < 3 || !/[aeiouy]/.test(key) || /in['’]\W/.test(key + word.after))
    return -Infinity;
  if (term.isPossessive || key.startsWith('mc')) return 5;
  if (isSpecies(term) || /^\d/.test(previous?.key ?? '')) return -4;
  if (isHyphen(word.before) && !previous?.isName) return -2;
  if (followsDeterminer(term)) return previous?.key === 'the' ? 0 : -2;
  return standsAlone(term) ? 2 : 0;
}

/** Homo erectus. */
export function isSpecies({ key, previous }: Term): boolean {
  return isCapitalized(previous) && /(?:us|um|ensis|ae|ii)$/.test(key);
}

/** No article, adjective or other noun goes with it. */
function standsAlone(term: Term): boolean {
  const { previous, next, isPossessive } = term;
  return !followsDeterminer(term) && !isNominal(previous) && (isPossessive || !isNominal(next));
}

/** Life on Earth, but not "what on earth" or "down to earth". */
function isPlanet({ previous }: Term): boolean {
  const isIdiom = /^(?:wh|how|down)/.test(previous?.previous?.key ?? '');
  return /^(?:on|to|from|planet)$/.test(previous?.key ?? '') && !isIdiom;
}

function isSideInCongress({ key, previous }: Term): boolean {
  return (
    (key === 'house' || key === 'democratic') &&
    !/^(?:an?|his|her|their)$/.test(previous?.key ?? '')
  );
}

function isPolitical({ key, kind, previous, next }: Term): boolean {
  if (key === 'house') return followsHouse(next?.key);
  if (/^(?:army|navy)$/.test(key)) return /^(?:us|s)$/.test(previous?.key ?? '');
  if (key === 'democratic') return followsParty(next?.key);
  return (
    kind === 'either' && isMostlyName(key) && /^(?:administration|campaign)$/.test(next?.key ?? '')
  );
}

function namesProduct(term: Term): boolean {
  const { previous, next, word } = term;
  if (followsDeterminer(term) || isHyphen(word.after) || isHyphen(word.before)) return false;
  const partner = /^(?:and|or|vs)$/;
  const isListed =
    (partner.test(previous?.key ?? '') && isCapitalized(previous?.previous)) ||
    (partner.test(next?.key ?? '') &&
      (next?.next?.kind === 'name' || next?.next?.kind === 'spelled'));
  const hasVersion = /^\d{1,2}$/.test(next?.key ?? '') && !isNominal(next?.next);
  return (
    isListed ||
    hasVersion ||
    term.isPossessive ||
    (precedesProduct(previous?.key) && !isNominal(next))
  );
}
