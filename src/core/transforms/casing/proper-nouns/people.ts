// Common words that their neighbours show to be people's names: Bill Gates, Young said.
import { wordSet } from '../../../text/word-set';
import { isSubject } from '../titles/vocabulary';
import { isHyphen } from '../words';
import { isGivenName, isVerb, oddsOfName } from './lexicon';
import { isMostlyName, isSpecies } from './lone-names';
import { isHonorific, isOffice, markAfterHonorific, markOffice } from './offices';
import { followsDeterminer, isNominal, isPerson, mark, mayBeName, type Term } from './terms';

const isParticle = wordSet('van von de der den del della di da du la le al el bin ibn');
const keepsParticleLow = wordSet(
  'gogh beethoven vinci gaulle janeiro silva laden bismarck neumann goethe tocqueville beauvoir',
);
/** Beside a name, a word in no list needs only these odds. */
const LEAST_ODDS = -2;
const isReportingVerb = wordSet('said says told added wrote asked explained testified');

export function markPeople(terms: Term[]): void {
  for (const term of terms) {
    if (isHonorific(term.key)) markAfterHonorific(term);
    else if (isGivenName(term.key)) markFullName(term);
    if (isPartOfName(term)) mark(term);
  }
  for (const term of terms) if (isOffice(term.key)) markOffice(term);
}

function isPartOfName(term: Term): boolean {
  const { key, kind, word, previous, next } = term;
  // Van Buren and El Paso, but van Gogh.
  if (isParticle(key))
    return (
      isPerson(next) &&
      !isHyphen(word.after) &&
      !keepsParticleLow(next!.key) &&
      !/^(?:von|de[rn]|da|bin)$/.test(key) &&
      !isParticle(next!.key)
    );
  if (kind === 'either') return actsAsPerson(term) || followsInitial(term) || isGreeted(term);
  const isBesideName = isPerson(previous) || isPerson(next);
  return kind === 'unknown' && isBesideName && oddsOfName(key) > LEAST_ODDS && !isSpecies(term);
}

/** Whether the term is marked as the last word of someone's name. */
export function endsFullName({ isName, previous, next }: Term): boolean {
  if (!isName || !previous?.isName || next?.isName) return false;
  return isGivenName(previous.key) || isHonorific(previous.key) || isOffice(previous.key);
}

function markFullName(given: Term): void {
  const surname = surnameAfter(given);
  if (!surname || isModal(surname)) return;
  if (given.isName ? followsSureName(given, surname) : areBothNames(given, surname))
    mark(given, surname);
}

function followsSureName(given: Term, surname: Term): boolean {
  if (surname.kind === 'unknown' || (followsInitial(surname) && surname.kind === 'common'))
    return true;
  // In "John Paul stands", Paul is the surname.
  if (isPerson(given.previous) && isGivenName(given.previous!.key)) return false;
  return surname.kind === 'either' || isIntroducedAs(given, surname);
}

function areBothNames(given: Term, surname: Term): boolean {
  if (given.kind !== 'either' || followsDeterminer(given) || !mayBeName(surname)) return false;
  if (isOffice(given.previous?.key) || speaks(surname) || surname !== given.next) return true;
  if (isModal(given)) return false;
  if (isPerson(surname)) return true;
  return (isMostlyName(given.key) || !isVerb(surname.key)) && !isAction(given);
}

/** "Ann Shine said", and "coach Ann Shine, who". */
function isIntroducedAs({ previous }: Term, surname: Term): boolean {
  if (surname.kind !== 'common' || /(?:ed|ly)$/.test(surname.key)) return false;
  const isDescribed = surname.word.after === ', ' || /^(?:of|from)$/.test(surname.next?.key ?? '');
  return speaks(surname) || (isDescribed && isNominal(previous) && isNominal(surname));
}

/** To mark wood, they grant power. */
function isAction({ key, previous }: Term): boolean {
  const isMostlyVerb = isVerb(key) && !/^(?:bob|mark|bill)$/.test(key);
  return isMostlyVerb || previous?.key === 'to' || isSubject(previous?.key);
}

/** Past any initials and particles. */
function surnameAfter({ isPossessive, next }: Term): Term | undefined {
  for (let skipped = 0; skipped < 3; skipped++)
    if (next?.kind === 'initial' || (isParticle(next?.key) && mayBeName(next?.next)))
      next = next!.next;
  return isPossessive || !next || isHyphen(next.word.before) ? undefined : next;
}

/** "Will Smith win?" and "Ann may go". */
function isModal(term: Term): boolean {
  return term.key === 'will' || (term.key === 'may' && term.next !== undefined && !speaks(term));
}

function speaks({ next }: Term): boolean {
  return isReportingVerb(next?.key);
}

/** Without an article, a singular noun cannot speak or own: "Bush said", "with Brown's help". */
function actsAsPerson(term: Term): boolean {
  const { previous, next, key } = term;
  if (previous && (previous.kind !== 'function' || followsDeterminer(term))) return false;
  if (isModal(term) || key.endsWith('s')) return false;
  const signsQuotation = isReportingVerb(previous?.key) && !previous?.previous && !next;
  return speaks(term) || signsQuotation || term.isPossessive;
}

/** Dear Bill, */
function isGreeted({ key, previous, next }: Term): boolean {
  return /^(?:hello|hi|hey|dear|thanks)$/.test(previous?.key ?? '') && isGivenName(key) && !next;
}

function followsInitial({ previous }: Term): boolean {
  return previous?.kind === 'initial' && previous.word.before !== '.';
}
