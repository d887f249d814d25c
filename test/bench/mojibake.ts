// How many garbled lines come back exactly, and how many clean ones raise an alarm, beside ftfy-js.
// The lines are the held-out split of the corpus; docs/mojibake.md gives the method.
import { fix_encoding as ftfy } from 'ftfy-js';
import { evenly } from '../../scripts/corpus/garble';
import { readProse, readTranslations } from '../../scripts/corpus/read';
import { DAMAGES } from './garble';
import { printTable } from './measure';
import { fixMojibake, repair, scanMojibake, withAllReplacements } from './only-mojibake';

const LINES_OF_EACH_DAMAGE = 5000;

// A line with a C1 control was damaged at the source.
const clean = [readTranslations, readProse]
  .flatMap((read) => [...read('held-out').values()].flat())
  .filter((line) => !/[\x80-\x9f]/.test(line));

function repairRow({ name, garble, target }) {
  // Some kinds of damage fit few lines, so more are tried than are needed.
  const tried = evenly(clean, 8 * LINES_OF_EACH_DAMAGE).map((line) => [garble(line), line]);
  const garbled = tried.filter(([after, before]) => after !== undefined && after !== before);
  const pairs = evenly(garbled, LINES_OF_EACH_DAMAGE);
  const share = (mend) => {
    const restored = pairs.filter(([after, before]) => mend(after) === before);
    return ((100 * restored.length) / pairs.length).toFixed(2);
  };
  return {
    Damage: name,
    Lines: pairs.length,
    Target: target ?? '',
    'All of scan': share(withAllReplacements),
    fix: share(fixMojibake),
    repairMojibake: share(repair),
    'ftfy-js': share(ftfy),
  };
}

function alarmRow(name, lines) {
  const flagged = lines.filter((line) => scanMojibake(line).length > 0);
  for (const line of flagged) console.log(`Flagged: ${JSON.stringify(line)}`);
  return {
    Text: name,
    Lines: lines.length,
    scan: flagged.length,
    fix: flagged.filter((line) => fixMojibake(line) !== line).length,
    repairMojibake: lines.filter((line) => repair(line) !== line).length,
    'ftfy-js': lines.filter((line) => ftfy(line) !== line).length,
  };
}

printTable('Garbled lines that come back exactly, %', DAMAGES.map(repairRow));

const capitals = evenly(clean, 150_000).map((line) => line.toUpperCase());
const words = new Set(clean.flatMap((line) => line.split(' ')).filter((word) => word.length <= 5));
printTable('Clean lines that are flagged or changed', [
  alarmRow('As written', clean),
  alarmRow('Upper-cased', capitals),
  alarmRow('Short words, alone', [...words]),
]);
