// The words that tell whether a stop ends a sentence. All are in lower case, without the last dot.
import { onFirstUse } from '../../on-first-use';
import { wordSet } from '../word-set';

/** Abbreviations that lead up to something, and so never end a sentence. */
export const isLeadingAbbreviation = wordSet(`
  mr mrs ms mx messrs mmes dr drs prof profs rev revd fr hon pres gov govs sen sens rep reps amb
  gen lt lieut col maj capt cmdr cdr adm sgt cpl pvt pfc brig supt insp det atty asst msgr mt mts
  e.g eg i.e ie cf viz vs a.k.a aka approx esp incl excl w.r.t n.b p.s p.p.s attn
  mme mlle mm sra srta dra dott sig ing hr hrn z.b d.h bzw vgl ggf evtl inkl sog bijv t.ex f.eks p.ex p.ej
  напр т.е т.к ул им проф`);

/** Abbreviations that close a phrase: a capital after one most likely starts a sentence. */
export const isClosingAbbreviation = wordSet(`
  etc &c a.m p.m ibid seq ff b.c a.d b.c.e c.e lb lbs oz yd yds mi sq cu qt tsp tbsp doz
  hrs min mins sec secs yr yrs wk wks mos pct deg usw т.д т.п др руб`);

/** Other abbreviations. Initials and dotted ones such as U.S. need no list. */
const isAbbreviation = wordSet(`
  inc corp co cos ltd llc plc bros jr sr esq ph.d phd b.sc m.sc dept univ assn assoc inst govt intl natl mfg
  st ste ave blvd rd hwy ln ft pt bldg apt rm fl
  jan feb apr jun jul aug sep sept oct nov dec mon tue tues thu thur thurs fri
  ala ariz calif colo conn fla ga kan ky md mich minn mo mont neb nev okla tenn va vt wis wyo
  al ed eds edn trans repr rpt vol vols pp ch chap chaps sect para figs eq eqs eqn ref refs nos nr n° nº
  ca cit op suppl misc resp avg est ext tel abbr abbrev adj adv anon orig pl ver
  wm geo chas thos jas benj robt гг стр см рис`);

const initials = onFirstUse(() => /^(?:\p{LC}{1,2}\.)*\p{LC}$/u);

/** Whether a dot after the word may or may not end the sentence. */
export function isAbbreviated(word: string): boolean {
  return isAbbreviation(word) || isClosingAbbreviation(word) || initials().test(word);
}

/** Words that are abbreviations when a number follows. */
export const isAbbreviationBeforeNumber = wordSet(`
  no num art fig tab ex mar sat sun wed max pop sch app col bk par rs abs ps matt rom cor`);

/** Words that a number may follow without being the next item of a list. */
export const takesNumber = wordSet(`
  step item figure table page chapter section part number option version line level point rule
  to of in on at by is was than and or see`);

/** Names that end in an exclamation mark. */
export const isExclaimedName = wordSet('yahoo jeopardy wham yum joomla e');

/** Words that are far more likely to start a sentence than to follow an abbreviation inside one. */
export const isSureOpener = wordSet(`
  the this these those there here i you he she it we they my your his her its our their
  what why how however meanwhile moreover furthermore nevertheless therefore instead
  please thanks let yes everyone everything nobody nothing`);

/** Words that have a capital only at the start of a sentence. */
export const isCommonWord = wordSet(`
  a an that some many most all both each every no not none one other others another such any few
  and but or so yet if when while where who which whose although though because since unless once
  in on at by for from with without to of as after before during despite under over among according
  is are was were do does did don doesn didn has have had can could would should must shall
  then now today later still also thus hence finally first next soon sometimes perhaps maybe only even just
  well oh see note mr mrs ms dr`);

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
