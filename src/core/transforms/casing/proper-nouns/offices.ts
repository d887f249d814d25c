// Titles before a name, which have a capital and show that a name follows: Mr Brown, President Bush.
import { wordSet } from '../../../text/word-set';
import { isHyphen } from '../words';
import { isGivenName } from './lexicon';
import { followsDeterminer, isNominal, isPerson, mark, mayBeName, type Term } from './terms';

/** Whatever noun follows these is a name. */
const isCourtesy = wordSet('mr mrs ms messrs dr');
/** Some are also words or units, so a likely name must follow. */
const isOtherHonorific = wordSet(
  'mx prof sir dame sen rep gov rev gen lt col sgt capt adm maj st mt',
);

/** These have a capital before a name: President Lincoln, but the president. */
export const isOffice = wordSet(`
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

export function isHonorific(key: string): boolean {
  return isCourtesy(key) || isOtherHonorific(key) || key === 'miss';
}

export function markAfterHonorific(title: Term): void {
  const { next, previous, key, word } = title;
  if (!next || /^\d/.test(previous?.key ?? '') || isHyphen(word.after)) return;
  if (key === 'miss' && !isMiss(title)) return;
  const isNamed = mayBeName(next) || next.kind === 'initial' || isHonorific(next.key);
  if (isNamed || (isCourtesy(key) && next.kind === 'common')) mark(title, next);
}

/** To Miss Ann Lee, but not "we miss Ann" or "to miss Paris". */
function isMiss({ previous, next }: Term): boolean {
  const followsPreposition =
    !previous || /^(?:of|by|with|for|from|and|was|said)$/.test(previous.key);
  return followsPreposition || (isGivenName(next!.key) && mayBeName(next!.next));
}

export function markOffice(office: Term): void {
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
    next.kind === 'either' &&
    isHighOffice(key) &&
    !followsDeterminer(first) &&
    !/^(?:will|may)$/.test(next.key);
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
