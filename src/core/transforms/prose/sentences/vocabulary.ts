// The words around a stop that tell whether it ends a sentence.
import { wordSet } from '../../../text/word-set';

export const isNumberedThing = wordSet(
  'step item figure table page chapter section part number option version line level point rule',
);

export const precedesNumber = wordSet('to of in on at by is was than and or see');

/** Names that end in an exclamation mark. */
export const isExclaimedName = wordSet('yahoo jeopardy wham yum joomla e');

/** Words that are far more likely to start a sentence than to follow an abbreviation inside one. */
export const isSureOpener = wordSet(`
  the this these those there here i you he she it we they my your his her its our their
  what why how however meanwhile moreover furthermore nevertheless therefore instead
  please thanks thank let yes anyway unfortunately hopefully everyone everything nobody nothing`);

/** Words that have a capital only at the start of a sentence. */
export const isCommonWord = wordSet(`
  a an that some many most all both each every no not none one other others another such any few
  and but or so yet if when while where who which whose although though because since unless once
  in on at by for from with without to of as after before during despite under over among according
  don doesn didn
  then now today later still also thus hence finally first next soon sometimes perhaps maybe only even just
  well oh see note mr mrs ms dr`);

export const isAuxiliary = wordSet(
  'am is are was were do does did has have had can could would should must shall',
);

export const isSubject = wordSet('i you he she it we they');

export const isSubordinator = wordSet('if when whenever while although though unless once because');

export const takesTwoObjects = wordSet(`
  give gives gave given giving make makes made call calls called deny denied cost offer offered tell told`);

/** Words that carry on from a quotation or a bracket. */
export const isContinuation = wordSet(`
  and or but nor of to in on at by for from with as than into about which that because rather
  is are was were has have had will would can could may might should`);

export const isOpeningPreposition = wordSet(
  'at by in on around about after before from until since for',
);

/** What follows a time of day or a place inside a sentence. */
export const isTimeWord = wordSet(`
  monday tuesday wednesday thursday friday saturday sunday eastern central pacific
  est edt cst cdt mst mdt pst pdt et pt gmt utc bst cet
  next following previous same day morning afternoon evening night week weekend month year`);

export const isSpeechVerb = wordSet(`
  said says say asked asks ask replied replies answered answers cried cries shouted shouts called calls
  exclaimed exclaims whispered whispers muttered mutters murmured murmurs mumbled yelled yells screamed screams
  added adds continued continues repeated repeats demanded demands inquired enquired queried wondered wonders
  thought thinks told tells wrote writes noted notes explained explains recalled recalls remarked observed
  snapped snaps growled hissed roared barked bellowed shrieked gasped breathed sighed groaned moaned sobbed
  laughed laughs joked teased sneered scoffed snarled stammered blurted begged pleaded urged insisted
  protested objected retorted returned rejoined responded interrupted echoed began announced declared
  suggested offered ventured warned ordered commanded agreed admitted complained argued pressed prompted
  sang chanted tweeted quipped mused persisted whined wailed squealed grumbled spat croaked panted
  dijo preguntó gritó dit demanda sagte fragte rief disse chiese perguntou`);

/** Languages that write an ordinal number with a dot: am 3. Oktober. */
export const hasDottedOrdinals = wordSet(
  'bs cs da de et fi fo hr hu is lv nb nn no pl sk sl sr tr',
);
