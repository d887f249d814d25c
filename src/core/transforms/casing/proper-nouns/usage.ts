// What a text says of its own words: after "Mr Brown", "Brown" is a name.
import { isMonthToo } from './calendar-names';
import { endsFullName } from './people';
import { followsDeterminer, isNominal, mark, type Term } from './terms';

export class Usage {
  private readonly surnames = new Set<string>();
  private readonly lowerCase = new Set<string>();
  /** Inside a sentence whose capitals mean something. */
  private readonly meant = new Set<string>();
  private readonly raisedOnce = new Set<string>();
  private readonly raisedTwice = new Set<string>();

  /** Takes a sentence whose names are marked. */
  learn(terms: Term[]): void {
    const isEdited = hasMeaningfulCapitals(terms);
    for (const term of terms) {
      const { key, word, kind } = term;
      if (kind === 'function' || kind === 'other' || kind === 'spelled') continue;
      if (word.text === word.key) this.lowerCase.add(key);
      else (this.raisedOnce.has(key) ? this.raisedTwice : this.raisedOnce).add(key);
      if (isEdited && isRaised(term)) this.meant.add(key);
      if (kind !== 'common' && endsFullName(term)) this.surnames.add(key);
    }
  }

  isLowerCase(key: string): boolean {
    return this.lowerCase.has(key) && !this.meant.has(key);
  }

  markNames(terms: Term[]): void {
    const isEdited = hasMeaningfulCapitals(terms);
    for (const term of terms) if ((isEdited && isMeant(term)) || this.isName(term)) mark(term);
  }

  private isName(term: Term): boolean {
    const { key } = term;
    if (this.lowerCase.has(key) || isMonthToo(key) || key === 'will') return false;
    if (this.surnames.has(key) && !isDescribed(term)) return true;
    return this.meant.has(key) && this.raisedTwice.has(key);
  }
}

/** Most of its common words are in lower case, so a capital was put there for a reason. */
function hasMeaningfulCapitals([first, ...rest]: Term[]): boolean {
  // A heading may be half in title case.
  const isSentence = /[.?!]/.test(rest.at(-1)?.word.after ?? '');
  const weightOfCapital = isSentence ? 0.4 : 1;
  let lead = 0;
  for (const term of rest)
    if (term.kind === 'common') lead += isRaised(term) ? -weightOfCapital : 1;
  return lead > 0 && first!.word.text !== first!.word.key;
}

function isDescribed(term: Term): boolean {
  return followsDeterminer(term) || (isNominal(term.previous) && followsDeterminer(term.previous!));
}

function isRaised({ word }: Term): boolean {
  return word.text !== word.key && word.previous !== undefined;
}

/** In such a sentence: a word that can be a name, or one of several capitalized nouns in a row. */
function isMeant(term: Term): boolean {
  const isRaisedNoun = (each: Term | undefined): boolean => isNominal(each) && isRaised(each!);
  if (!isRaisedNoun(term)) return false;
  return term.kind !== 'common' || isRaisedNoun(term.previous) || isRaisedNoun(term.next);
}
