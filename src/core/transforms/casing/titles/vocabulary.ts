// The English words that decide a capital in a title.
import { wordSet } from '../../../text/word-set';

export const isArticle = wordSet('a an the');

export const isDeterminer = wordSet(
  'a an the my your his her its our their this these those every',
);

/** Determiners that cannot stand alone, so that a noun or an adjective must follow. */
export const needsNoun = wordSet('a an the my your its our their every');

export const isSubject = wordSet('i we he she they you');

export const isObject = wordSet('me us him her them you it');

export const isPreposition = wordSet(`
  as at by in of on to up for off out per via
  amid atop down from into like near onto over past than till unto upon with
  aboard about above according across after against along alongside amidst among amongst around before behind below
  beneath beside besides between beyond concerning despite during except inside outside regarding since
  through throughout toward towards under underneath unlike until versus within without`);

/** Prepositions that also open a clause, and are conjunctions then. */
export const opensClause = wordSet('after before since until till than as');

/** Prepositions that also serve as adverbs. */
export const isAdverb = wordSet(`
  in on up off out down over by about above across along around behind below beyond inside outside
  through under before near past`);

/** More often a verb's particle than a preposition. */
export const isMostlyParticle = wordSet('up down off out');

/** What one goes up, down, off or out. */
export const isPlace = wordSet(`
  street road lane path trail track aisle hall hill hills mountain slope stairs ladder river creek stream coast
  shore wall drain hole rabbit chimney tree spine line grid record map cliff rails beaten cuff hook shelf
  door window memory yellow nile mississippi amazon`);

/** For each particle, the verbs that usually take it as one. */
export const PHRASAL_VERBS = new Map([
  [
    'in',
    wordSet('log sign check plug fill give gave opt zoom cash chip chime tune kick usher rein'),
  ],
  ['on', wordSet('turn switch log put try carry hold take took bring brought')],
  ['over', wordSet('take took taken hand start roll turn pull carry think do boil')],
  ['up', wordSet('set clean dig light tear open pick put line back fix blow break')],
  ['down', wordSet('tear tore shut cut knock break burn close take bring put track')],
  ['off', wordSet('cut close block seal show turn shut')],
  ['out', wordSet('check clean clear map lay figure take')],
  ['by', wordSet('stop drop get')],
  ['through', wordSet('follow pull fall fell')],
  ['around', wordSet('turn mess fool stick')],
  ['along', wordSet('get got sing tag')],
  ['behind', wordSet('leave left')],
  ['about', wordSet('bring brought')],
]);

/** After these, "like" is a verb. */
export const precedesVerb = wordSet(`
  i we they you who to would not really also still might may will don't doesn't didn't won't you'll i'd we'd
  you'd people`);

/** After these, "to" starts an infinitive. */
export const takesInfinitive = wordSet(`
  how what where when who whether ways reasons things places want wants need needs try tries trying have has had
  ought able ready plans set aims vows seeks fails refuses agrees learn learning time enough not born easy hard`);

/** After these, "to" is a preposition even before a word that can be a verb. */
export const takesPrepositionTo = wordSet(`
  guide introduction intro welcome back road path key approach access return journey ode letter letters
  response answer answers thanks due end threat tribute`);

export const isVerb = wordSet(`
  be do have go get make take give keep let put see say tell ask know think find use try call feel become leave
  bring begin start stop end run walk move live die kill love hate believe hold write read learn teach speak talk
  listen hear watch look meet pay buy sell spend save earn invest win lose lead follow change create build grow
  open close cut raise lower boost reduce increase improve expand add remove fix solve avoid prevent protect help
  serve send receive stay wait remember forget choose decide explain understand develop test install launch
  release announce unveil offer provide allow ban block approve reject vote sue fight face join quit resign retire
  hire visit host play sing dance cook eat drink sleep wear drive fly swim catch break set turn show share
  manage handle deal discuss consider review probe seek replace restore recover survive succeed fail enter
  return remain continue resume delay cancel extend acquire merge attend appear come fall rise hit reach beat
  pass sign prepare enjoy explore discover apply convert deploy debug configure`);

/** Prefixes that are no words by themselves. */
export const isBoundPrefix = wordSet(`
  anti bi bio co de e eco hyper infra inter intra macro meta micro mid multi neo non pre proto pseudo re semi
  sub trans tri ultra un`);

/** What follows an apostrophe that stands for lost letters: rock ’n’ roll. */
export const isElided = wordSet('n em til s t');

export const isLatinNoun = wordSet('vitro vivo situ silico utero capita diem');

/** These keep their capital after a prefix: Non-English. */
export const isProperAdjective = wordSet(`
  african american arab asian atlantic british catholic chinese christian columbian english european french
  german greek hispanic indian islamic italian japanese jewish latin muslim nazi pacific roman russian
  semitic semitism siberian soviet spanish victorian western`);
