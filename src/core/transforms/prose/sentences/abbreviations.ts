// Abbreviations, in lower case and without their last dot, by how likely they end a sentence.
import { onFirstUse } from '../../../text/on-first-use';
import { wordSet } from '../../../text/word-set';

/** These lead up to something, and so never end a sentence. */
export const isLeadIn = wordSet(`
  e.g eg i.e ie cf viz vs a.k.a aka approx esp incl excl w.r.t n.b p.s p.p.s attn
  z.b d.h bzw vgl ggf evtl inkl sog bijv t.ex f.eks p.ex p.ej напр т.е т.к ул им проф`);

/** A name follows these, nearly always. */
export const isTitle = wordSet(`
  mr mrs ms mx messrs mmes dr drs prof profs rev revd fr hon pres gov govs sen sens rep reps amb
  gen lt lieut col maj capt cmdr cdr adm sgt cpl pvt pfc brig supt insp det atty asst msgr mt mts
  mme mlle mm sra srta dra dott sig ing hrn`);

/** These close a phrase: a capital after one most likely starts a sentence. */
export const isClosingAbbreviation = wordSet(`
  etc ect &c a.m p.m ibid seq ff b.c a.d b.c.e c.e lb lbs oz yd yds mi sq cu qt tsp tbsp doz
  hr hrs min mins sec secs yr yrs wk wks mos pct deg usw т.д т.п др руб`);

const isOtherAbbreviation = wordSet(`
  inc corp co cos ltd llc plc bros jr sr esq ph.d phd b.sc m.sc dept univ assn assoc inst govt intl
  natl mfg mgr mgmt secy appt acct amt qty pkg dist div
  st ste ave blvd rd hwy pkwy ln ft pt bldg apt rm fl
  jan feb apr jun jul aug sep sept oct nov dec mon tue tues thu thur thurs fri
  ala ariz calif colo conn fla ga kan ky md mich minn mo mont neb nev okla tenn va vt wis wyo
  eds edn trans repr rpt vol vols pp ch chap chaps sect para figs eq eqs eqn ref refs nos nr n° nº
  ca cit op suppl misc resp avg est ext tel abbr abbrev adj adv anon orig pl ver
  wm geo chas thos jas benj robt гг стр см рис`);

const initials = onFirstUse(() => /^(?:\p{LC}{1,2}\.)*\p{LC}$/u);

/** Whether a dot after the word may or may not end the sentence. */
export function isAbbreviated(word: string): boolean {
  return isOtherAbbreviation(word) || isClosingAbbreviation(word) || initials().test(word);
}

/** Words that are abbreviations when a number follows. */
export const isAbbreviationBeforeNumber = wordSet(`
  no num art fig tab ex mar sat sun wed max pop sch app bk par rs abs ps matt rom cor`);

const isDay = wordSet('sat sun wed mar');
const precedesDay = wordSet('on next last this every until through');
const isState = wordSet('ark del ill ind la mass miss ore pa tex wash');

/** Words that are abbreviations after certain others: et al., 2nd ed., on Sat., Salem, Ore. */
export function isAbbreviatedAfter(previous: string, word: string): boolean {
  if (word === 'al') return previous === 'et';
  if (word === 'ed') return /^[\d,]|^$/.test(previous);
  return isDay(word) ? precedesDay(previous) : previous === ',' && isState(word);
}
