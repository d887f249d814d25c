// The common words in the names of organizations: National Farmers Union.
import { isHyphen } from '../words';
import {
  isBody,
  isCompassWord,
  isFormalBody,
  isGrand,
  isLegalForm,
  isOrganOfState,
  isPlainModifier,
  takesPlace,
  takesSubject,
} from './body-words';
import { isCalendarName } from './calendar-names';
import { isCapitalized, isNominal, isPlainName, mark, type Term } from './terms';

const MOST_MODIFIERS = 5;
/** Such a word is half of a subject: Foreign Affairs. */
const ADJECTIVE_ENDING = /(?:al|ic|ary|ign|ive|an)$/;

export function markBodies(terms: Term[]): void {
  terms.forEach((term, index) => {
    const { key, next } = term;
    if (term.kind === 'spelled') markSpelledOut(term, terms[index - 1]);
    if (isHyphen(term.word.after)) return;
    if (isLegalForm(key)) markCompany(term);
    if (isFormalBody(key) || isBody(key)) markOrganization(term);
    if (next?.key === 'of' || next?.key === 'for') markObject(term, next);
    // The journal Nature
    if (key === 'journal' && term.previous?.key === 'the') mark(...nounsFrom(next));
  });
}

function startsName(term: Term): boolean {
  return isCapitalized(term) || isGrand(term.key);
}

/** The nouns and adjectives before a word, the nearest first, and with `linked` also past an "and". */
function modifiersOf(head: Term, linked = false): Term[] {
  const modifiers: Term[] = [];
  for (let term = head.previous; term && modifiers.length < MOST_MODIFIERS; term = term.previous) {
    if (linked && term.key === 'and' && modifiers.length > 0 && !startsName(modifiers.at(-1)!)) {
      if (term.previous && !isCapitalized(term.previous) && !isFormalBody(term.previous.key))
        continue;
    }
    if (!isModifier(term)) break;
    modifiers.push(term);
  }
  return modifiers;
}

function isModifier(term: Term): boolean {
  const { key, kind, isName, previous, word } = term;
  if (isCalendarName(key) || (!isName && isPlainModifier(key))) return false;
  // Farmers' Union, but Kenya's union.
  if (term.isPossessive) return !isCapitalized(term) && /(?:s|men)$/.test(key);
  if (isHyphen(word.after) && !isName) return false;
  return isNominal(term) || (kind === 'common' && previous?.isName === true && key.endsWith('ing'));
}

function markCompany(form: Term): void {
  const { previous, word } = form;
  if (word.before === ', ') return mark(form);
  if (!previous || previous.kind === 'function' || previous.kind === 'other') return;
  const modifiers = modifiersOf(form);
  const first = modifiers.findLastIndex(startsName);
  mark(form, previous, ...(first < 0 ? modifiers : modifiers.slice(0, first + 1)));
}

function markOrganization(head: Term): void {
  const isFormal = isFormalBody(head.key);
  const modifiers = modifiersOf(head, isFormal);
  const farthest = modifiers.at(-1);
  const article = farthest?.previous?.key;
  if (!farthest || article === 'a' || article === 'an') return;
  const first = modifiers.findLastIndex(startsName);
  if (first < 0) {
    const isDefinite = article === 'the' || farthest.previous?.isPossessive;
    const isLong = /^(?:committee|cent(?:re|er)|society|board)$/.test(head.key);
    // The city council, the weather bureau
    const isEveryday =
      /^(?:council|association|commission|bureau|department|ministry|museum)$/.test(head.key);
    if (isDefinite && (modifiers.length > 1 ? isFormal || isLong : isFormal && !isEveryday))
      mark(head, ...modifiers);
    return;
  }
  if (isWholeName(head, modifiers[first]!, first + 1)) mark(head, ...modifiers.slice(0, first + 1));
}

/** Not where a name only says whose it is: the French ministry, Kenya's wheat board. */
function isWholeName({ key }: Term, start: Term, length: number): boolean {
  const isDefinite = start.previous?.key === 'the';
  if (length > 1) return isDefinite || isFormalBody(key) || key === 'committee';
  if (isGrand(start.key)) return isDefinite && (isFormalBody(key) || isOrganOfState(key));
  return isFormalBody(key) && isPlainName(start);
}

/** University of Leeds, Department of Trade and Industry, Centre for Disease Control. */
function markObject(head: Term, link: Term): void {
  const { key, previous } = head;
  const object = link.next;
  if (!object || isHyphen(object.word.after) || previous?.key === 'a' || previous?.key === 'an')
    return;
  const place = object.key === 'the' || isCompassWord(object.key) ? object.next : object;
  if (link.key === 'of' && takesPlace(key) && isPlaceOf(head, place))
    return mark(head, place!, ...(object.key === 'the' ? [] : [object]));
  const isInstitution =
    link.key === 'of'
      ? takesSubject(key) ||
        (head.isName && (isFormalBody(key) || /^(?:school|college|society)$/.test(key)))
      : /^(?:institute|cent(?:re|er)s?|minister|department)$/.test(key) &&
        (head.isName || previous?.key === 'the');
  const subject = nounsFrom(object);
  if (!isInstitution || subject.length === 0) return;
  mark(head, ...subject, ...modifiersOf(head).filter(({ key }) => isGrand(key)));
  const last = subject.at(-1)!;
  if (last.next?.key === 'and' && !last.next.next?.next?.isName)
    mark(...nounsFrom(last.next.next).slice(0, 1));
}

function isPlaceOf(head: Term, place: Term | undefined): boolean {
  const mayBePlace =
    place?.kind === 'unknown' || (place?.kind === 'either' && head.key === 'university');
  return mayBePlace || isPlainName(place);
}

/** One noun, with the adjective before it or with a second noun that ends the phrase. */
function nounsFrom(first: Term | undefined): Term[] {
  if (!first || !isNominal(first)) return [];
  const second = first.next;
  if (!second || !isNominal(second)) return [first];
  const endsPhrase = !isNominal(second.next) && !/(?:s|er|or|ist|man)$/.test(second.key);
  return ADJECTIVE_ENDING.test(first.key) || endsPhrase ? [first, second] : [first];
}

/** Meat and Livestock Australia (MLA), but not a body mass index (BMI), in which nothing is a name. */
function markSpelledOut({ key, word }: Term, last: Term | undefined): void {
  if (word.before !== ' (' || !word.after.startsWith(')') || key.length < 3) return;
  const parts: Term[] = [];
  for (let term = last; term && parts.length < key.length; term = term.previous) {
    if (/^(?:of|and|for|the|on)$/.test(term.key)) continue;
    if (term.key[0] !== key.at(-1 - parts.length)) return;
    parts.push(term);
  }
  const isNamed = (term: Term): boolean =>
    startsName(term) || isFormalBody(term.key) || isBody(term.key);
  if (parts.length === key.length && parts.some(isNamed)) mark(...parts);
}
