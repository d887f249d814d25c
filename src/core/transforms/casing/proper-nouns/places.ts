// The common words in the names of places, buildings and teams: Hudson River, Lake Geneva.
import { wordSet } from '../../../text/word-set';
import { isHyphen } from '../words';
import { isCompassWord, isGrand } from './body-words';
import { isNominal, isPlainName, mark, type Term } from './terms';

/** The end of a name that is only one more word: Hudson River, Carnegie Hall. */
const isNamedThing = wordSet(`
  river lake sea ocean bay gulf strait creek valley island islands isles peninsula mountain mountains
  hill hills ranges plains downs desert canyon falls springs heights basin reef beach harbor harbour forest
  county city township street avenue boulevard road highway square park bridge canal dam
  airport stadium arena hall tower palace castle cathedral abbey hotel library
  college theater theatre gallery zoo club cup games award awards prize festival act treaty convention protocol
  times post journal herald tribune industries international technologies associates partners
  securities motors turnpike expressway parkway ave blvd rd
  bears giants eagles lions tigers cubs bulls braves twins orioles dodgers steelers cardinals rangers broncos
  cowboys packers patriots pirates raiders ravens saints warriors`);

/** These start a name where one follows: Lake Geneva. */
const startsPlace = wordSet('lake mount fort port cape');

const isRegion = wordSet(`
  europe european asia asian africa african america american australia australian`);

const isStreet = wordSet('street st avenue ave boulevard blvd road rd drive lane');

/** States whose short forms are common words, or look like none. */
const isShortState = wordSet(`
  ala ariz ark calif colo conn del fla ga ill ind kan ky la mass md mich minn miss mo mont neb nev okla ore pa
  tenn tex va vt wash wis wyo`);

export function markPlaces(terms: Term[]): void {
  terms.forEach((term, index) => {
    const { key, next } = term;
    if (isHyphen(term.word.after)) return;
    if (startsPlace(key) && isPlainName(next)) mark(term);
    if (isCompassWord(key) && isRegion(next?.key) && !isOnlyDirection(term)) mark(term, next!);
    if (isNamedThing(key)) markNamedThing(term);
    if (isStreet(key)) markAddress(term);
    if (isShortState(key) && isState(term, terms[index - 1])) mark(term);
  });
}

/** "southern Africa" and "eastern Australia" are mostly in lower case. */
function isOnlyDirection({ key, next }: Term): boolean {
  if (key === 'eastern') return !next!.key.startsWith('europe');
  return /^(?:northern|southern|central)$/.test(key);
}

function markNamedThing(head: Term): void {
  const { previous } = head;
  if (!previous || previous.isPossessive) return;
  const takesAnyName = /^(?:county|avenue|boulevard)$/.test(head.key);
  const mayBeName = previous.kind === 'unknown' || (previous.kind === 'either' && takesAnyName);
  const isInside = isGrand(previous.key) && isPlainName(previous.previous);
  if (isPlainName(previous) || mayBeName || isInside) mark(head, previous);
}

/** 221 Baker Street, but not "30 new road signs". */
function markAddress(street: Term): void {
  const { previous: name, next } = street;
  const lead = isCompassWord(name?.previous?.key) ? name?.previous : undefined;
  const number = (lead ?? name)?.previous?.key ?? '';
  if (
    !/^\d{2,5}$/.test(number) ||
    !isNominal(name) ||
    isNominal(next) ||
    /^(?:mile|k)/.test(name!.key)
  )
    return;
  mark(street, name!, lead ?? name!);
}

/** Salem, Ore. and (R-Miss.). */
function isState({ word }: Term, town: Term | undefined): boolean {
  if (!word.after.startsWith('.')) return false;
  return (word.before === ', ' && isPlainName(town)) || /^[rd]$/.test(town?.key ?? '');
}
