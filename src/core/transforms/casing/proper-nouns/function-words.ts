// The small words that frame a name, and those that show that a sentence is not English.
import { wordSet } from '../../../text/word-set';
import { isDeterminer, isObject, isPreposition, isSubject } from '../titles/vocabulary';

const isOtherFunctionWord = wordSet(`
  and or but nor so yet if that because although though while when where why how what which who whom whose
  whether unless once is are was were be been being am has have had having do does did can could would
  should shall must might not no yes all any some each both either neither other another such same many much
  more most few less several own there here then now also just only even still very too again ever never
  one two three four five six seven eight nine ten itself himself herself themselves let said says say
  yesterday today tomorrow tonight`);

const CONTRACTION = /'(?:t|ll|re|ve|d|m)$/;

export function isFunctionWord(key: string): boolean {
  return (
    isOtherFunctionWord(key) ||
    isDeterminer(key) ||
    isPreposition(key) ||
    isSubject(key) ||
    isObject(key) ||
    CONTRACTION.test(key)
  );
}

/** What follows one of these is counted or owned, as names seldom are. */
export const leadsCommonNoun = wordSet(`
  a an the this these those my your his her its our their every each any some no another one two three`);

/** Frequent in other languages, and rare in English outside names. */
export const isForeignFunctionWord = wordSet(`
  de du des la le les un une est et en pour dans avec sur pas qui que ce cette sont nous vous je il au aux ou
  der und ist das ein eine einen nicht mit fur auf dem im ich sie wir zu auch sich wird sind oder
  el del una por para con es lo como pero esta este se nao um uma com em ao che non di della sono gli
  het een niet op voor zijn och att det som ikke og av nie na ja ei bir ve bu los las si mi te da ihr wie ze jest`);
