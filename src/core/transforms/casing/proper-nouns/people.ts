// Common words that their neighbours show to be people's names or titles: Mr Brown, Bill Gates.
import { wordSet } from '../../../text/word-set';
import { isSubject } from '../titles/vocabulary';
import { isHyphen } from '../words';
import { isGivenName, isVerb, oddsOfName } from './lexicon';
import { isMostlyName, isSpecies } from './lone-names';
import {
  followsDeterminer,
  isNominal,
  isPlainName,
  isSpelledSurname,
  mark,
  type Term,
} from './terms';

/** Whatever noun follows these is a name. */
const isCourtesy = wordSet('mr mrs ms messrs dr');
/** Some are also words or units, so a likely name must follow. */
const isOtherHonorific = wordSet(
  'mx prof sir dame sen rep gov rev gen lt col sgt capt adm maj st mt',
);

/** These have a capital before a name: President Lincoln, but the president. */
const isOffice = wordSet(`
  president minister senator governor mayor chancellor premier secretary ambassador representative congressman
  congresswoman speaker judge justice commissioner treasurer councillor councilman professor doctor
  king queen prince princess emperor empress duke duchess lord lady baron sheikh sheik sultan
  pope cardinal archbishop bishop reverend rabbi imam ayatollah saint father
  general admiral colonel major captain lieutenant sergeant corporal commander marshal
  inspector detective constable superintendent sheriff uncle aunt hurricane typhoon`);
const isHighOffice = wordSet('president senator governor professor mayor lord chancellor premier');
/** Clubs and companies have these too, and then write them in lower case. */
const isAlsoJob = wordSet(
  'president secretary representative judge captain father doctor general major',
);

/** These belong to the office that follows: Deputy Prime Minister. */
const qualifiesOffice = wordSet(`
  prime vice deputy associate assistant chief foreign finance defense defence interior justice health trade
  agriculture education environment energy transport transportation industry labor labour treasury commerce
  home economy economics oil information resources water science attorney secretary crown lieutenant major
  brigadier rear district affairs industries`);

const isParticle = wordSet('van von de der den del della di da du la le al el bin ibn');
const isReportingVerb = wordSet('said says told added wrote asked explained testified');

export function markPeople(terms: Term[]): void {
  for (const term of terms) {
    const { key, kind, previous, next } = term;
    if (isHonorific(key)) markAfterHonorific(term);
    else if (isGivenName(key)) markFullName(term);
    if (kind === 'either' && (actsAsPerson(term) || followsInitial(term))) mark(term);
    if (
      kind === 'unknown' &&
      (isPerson(previous) || isPerson(next)) &&
      oddsOfName(key) > -3 &&
      !isSpecies(term)
    )
      mark(term);
    if (
      /^(?:el|la|al)$/.test(key) &&
      isPerson(next) &&
      !isPerson(previous) &&
      !isHyphen(term.word.after)
    )
      mark(term);
  }
  for (const term of terms) if (isOffice(term.key)) markOffice(term);
}

/** Whether the term is marked as the last word of someone's name. */
export function endsFullName({ isName, previous, next }: Term): boolean {
  if (!isName || !previous?.isName || next?.isName) return false;
  return isGivenName(previous.key) || isHonorific(previous.key) || isOffice(previous.key);
}

function isHonorific(key: string): boolean {
  return isCourtesy(key) || isOtherHonorific(key);
}

function isPerson(term: Term | undefined): boolean {
  return isPlainName(term) || (term?.kind === 'spelled' && isSpelledSurname(term));
}

function mayBeName(term: Term | undefined): boolean {
  return term?.kind === 'either' || term?.kind === 'unknown' || isPerson(term);
}

function markAfterHonorific(title: Term): void {
  const { next, previous, key, word } = title;
  if (!next || /^\d/.test(previous?.key ?? '') || isHyphen(word.after)) return;
  const isNamed = mayBeName(next) || next.kind === 'initial' || isHonorific(next.key);
  if (isNamed || (isCourtesy(key) && next.kind === 'common')) mark(title, next);
}

function markFullName(given: Term): void {
  const surname = surnameAfter(given);
  if (!surname) return;
  const { previous } = given;
  if (given.isName) {
    // In "John Paul stands", Paul is the surname.
    const isSurnameItself = isPerson(previous) && isGivenName(previous!.key);
    const isLikely = surname.kind === 'either' ? !isModal(surname) : isIntroducedAs(given, surname);
    if (surname.kind === 'unknown' || (isLikely && !isSurnameItself)) mark(surname);
  } else if (given.kind === 'either' && !followsDeterminer(given)) {
    const isIntroduced = isOffice(previous?.key) || speaks(surname) || surname !== given.next;
    const isPair =
      surname.kind === 'either' &&
      (isMostlyName(given.key) || !isVerb(surname.key)) &&
      !isAction(given);
    const isLikely = isModal(given) ? isIntroduced : isIntroduced || isPair || isPerson(surname);
    if (mayBeName(surname) && isLikely) mark(given, surname);
  }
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

function followsInitial({ previous }: Term): boolean {
  return previous?.kind === 'initial' && previous.word.before !== '.';
}

function markOffice(office: Term): void {
  const { next, key } = office;
  if (office.isPossessive || !next || isHyphen(office.word.after)) return;
  const parts = [office];
  for (
    let part = office.previous;
    part && qualifiesOffice(part.key) && parts.length < 4;
    part = part.previous
  )
    parts.push(part);
  const first = parts.at(-1)!;
  if (isAlsoJob(key) && (followsDeterminer(first) || namesEmployer(first))) return;
  const isSurname =
    next.kind === 'either' && isHighOffice(key) && !followsDeterminer(first) && !isModal(next);
  const isInitial = next.kind === 'initial' && next.word.after !== '.';
  if (isPerson(next) || isSurname || isInitial) mark(...parts, next);
}

function namesEmployer({ previous, word }: Term): boolean {
  if (!previous) return word.before === ') ';
  if (previous.kind === 'spelled') return !/^u[snk]$/.test(previous.key);
  return (
    previous.kind !== 'name' &&
    previous.kind !== 'initial' &&
    previous.key !== 'former' &&
    isNominal(previous)
  );
}
