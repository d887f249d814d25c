// 90,000 GUID pairs over 6 MB, beside a regular expression that knows only GUIDs and a Map.
// Both sides start from the list of pairs, so building the Map or the tree counts.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { transform } from '../../src/core';
import { printTable, time } from './measure';

const PAIR_COUNT = 90_000;
const TEXT_LENGTH = 6_000_000;
const GUID = /[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}/g;

function guid(seed) {
  const digits = createHash('sha256').update(String(seed)).digest('hex');
  return /(.{8})(.{4})(.{4})(.{4})(.{12})/.exec(digits).slice(1).join('-');
}

const pairs = Array.from({ length: PAIR_COUNT }, (_, i) => [guid(i), guid(`new ${i}`)]);
// One GUID in ten is not in the list.
const line = (i) => `<item ref="${guid((i * 7919) % 100_000)}" name="Part ${i}"/>\n`;
const text = Array.from({ length: 100_000 }, (_, i) => line(i))
  .join('')
  .slice(0, TEXT_LENGTH);

const ours = () => transform('replaceMany', text, { pairs });
function specialized() {
  const replacements = new Map(pairs);
  return text.replace(GUID, (found) => replacements.get(found) ?? found);
}

const result = ours();
// Before the repeated runs pile up garbage. It counts Node, the pairs and the text too.
const peakMegabytes = Math.round(process.resourceUsage().maxRSS / 1024);
assert.ok(text.length === TEXT_LENGTH && result === specialized());

const [oursTime, specializedTime] = [time(ours), time(specialized)];
printTable('replaceMany: 90,000 GUID pairs over 6 MB', [
  {
    'replaceMany (ms)': oursTime,
    'GUID pattern and Map (ms)': specializedTime,
    'Ratio (target: 8 at most)': oursTime / specializedTime,
    'Peak memory of the process (MB, target: under 300)': peakMegabytes,
  },
]);
