// The common words that the names of organizations are made of.
import { wordSet } from '../../../text/word-set';

/** The end of a name, whatever comes before. */
export const isLegalForm = wordSet('inc corp ltd co cos plc llc bros pty jr sr');

/** The end of a name wherever a noun or an adjective describes it: the Royal Opera Association. */
export const isFormalBody = wordSet(`
  association institute federation commission council corporation university foundation bureau academy
  laboratory observatory ministry department authority museum airlines airways holdings conservancy`);

/** The end of a name that starts with another, and has more to it: Australian Wheat Board. */
export const isBody = wordSet(`
  institution committee subcommittee agency administration college society organization organisation alliance
  coalition league union board centre center orchestra service office fund network conference initiative
  scheme forum assembly congress party court club school hospital bank exchange act
  telescope survey trust corps`);

/** A name goes on from these with "of" and a place: Bank of England. */
export const takesPlace = wordSet(`
  university bank republic kingdom gulf bay sea isle strait straits church commonwealth duke duchess prince
  princess archbishop college museum`);

/** The same with a subject: Department of Trade. */
export const takesSubject = wordSet(`
  department ministry institute bureau academy journal chamber secretary museum`);

export const isCompassWord = wordSet(`
  north south east west northern southern eastern western central southeast`);
/** Common words that mostly stand at the start of an organization's name. */
export const isGrand = wordSet(`
  national international federal royal united general central world imperial metropolitan reserve`);

export const isOrganOfState = wordSet('party court assembly bank society');

/** Words that describe a thing without naming it: the new board, a local council. */
export const isPlainModifier = wordSet(`
  new old former local entire whole main big large small largest biggest leading major top first second
  third last next current private independent special separate single good best full key official powerful
  influential government nearby various different certain news based annual recent giant`);
