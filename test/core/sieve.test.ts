// The quick tests that spare most lines the rules and the model must never change a result.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { fix } from '../../src/core';
import { findMojibake } from '../../src/core/charsets/mojibake/find';
import { peelLayers } from '../../src/core/charsets/mojibake/layers';
import { plainlyMisread } from '../../src/core/charsets/mojibake/plainly-misread';
import { WATCH } from '../../src/core/charsets/mojibake/watch';
import { Line } from '../../src/core/checks/rules/judging/line';
import { NEIGHBOURHOOD } from '../../src/core/checks/rules/judging/surroundings';
import { checkLine } from '../../src/core/checks/scanning/check-line';
import { LineWindow } from '../../src/core/checks/scanning/line-window';
import { checkScanOptions } from '../../src/core/checks/scanning/scan-options';
import { MOJIBAKE, sift } from '../../src/core/checks/scanning/sieve';
import { applyEdits } from '../../src/core/text/edits';
import { utf8As } from '../bench/garble';
import { brokenText, forAll } from './properties';

const western = utf8As('windows-1252');
const anyLine = brokenText.map((text) => text.replace(/[\r\n]/g, ''));

describe('the sieve', () => {
  it('lets through each line that has mojibake', () => {
    forAll(anyLine, fc.boolean(), (text, isGarbled) => {
      const line = isGarbled ? western(text) : text;
      if (findMojibake(line).length > 0) assert.ok(sift(line).rules & MOJIBAKE);
    });
  });

  it('leaves out no other rule that would find something', () => {
    const options = checkScanOptions({ language: 'c', encoding: 'windows-1251' });
    forAll(anyLine, (text) => {
      const regions = [{ kind: 'code' as const, start: 0, end: text.length, language: 'c' }];
      const check = (rules) => checkLine(new Line(text, false, options, () => regions), 0, rules);
      const { rules } = sift(text);
      assert.deepEqual(check(rules), check(rules | ~MOJIBAKE));
    });
  });

  it('stops at the end of the line, however odd that is', () => {
    for (const line of ['plain', 'café', western('Привет, как дела?')])
      assert.equal(sift(`${line}\r\nmore`).end, line.length);
  });
});

describe('the shortcut for plainly misread UTF-8', () => {
  const repairOf = (line) => {
    const verdict = plainlyMisread(line);
    return verdict && applyEdits(line, verdict.accepted);
  };

  it('repairs a word, punctuation and other scripts', () => {
    for (const text of ['café', 'it’s', '«oui»', 'może', 'Привет', '今日は'])
      assert.equal(repairOf(western(text)), text);
  });

  it('leaves clean text, chance, damage and a mix to the full search', () => {
    const others = ['IRMÃ»', 'CAFÉ™', 'Fuß“', 'plain', 'Ã©', 'voilÃ  tout', 'cafÃ© à', 'caf\u00c3'];
    for (const line of others) assert.equal(repairOf(line), undefined, line);
  });

  it('gives no wrong repair where a related page did the damage', () => {
    const letters = Array.from({ length: 0x17f - 0xbf }, (_, i) => String.fromCharCode(0xc0 + i));
    for (const page of ['windows-1250', 'iso-8859-2', 'windows-1254', 'windows-1257'])
      for (const word of letters.map((letter) => `ka${letter}a `.repeat(6)))
        assert.ok([undefined, word].includes(repairOf(utf8As(page)(word))), `${page}: ${word}`);
  });

  it('agrees with the full search', () => {
    const words = ['été', 'it’s', 'Größe', 'příliš', 'дождь', 'θάλασσα', '天気', '—', 'a', '1'];
    forAll(fc.array(fc.constantFrom(...words), { minLength: 1 }), (chosen) => {
      const line = western(chosen.join(' '));
      const { repaired } = peelLayers(line, { ...WATCH, shortcut: undefined }, []);
      assert.equal(repairOf(line) ?? repaired, repaired);
      if (repairOf(line)) assert.equal(fix(line), chosen.join(' '));
    });
  });
});

describe('the window on a text', () => {
  it('shows the lines that splitting would, from any line on to any later one', () => {
    const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '\r'), size: 'medium' });
    const distances = fc.array(fc.integer({ min: -NEIGHBOURHOOD, max: NEIGHBOURHOOD }));
    forAll(text, fc.infiniteStream(fc.option(distances, { freq: 2 })), (text, visits) => {
      const lines = text.split(/\r\n|\r|\n/);
      const starts = [0, ...[...text.matchAll(/\r\n|\r|\n/g)].map((at) => at.index + at[0].length)];
      const window = new LineWindow(text);
      lines.forEach((line, number) => {
        const asked = visits.next().value;
        if (!asked) return;
        assert.equal(window.moveTo(starts[number], starts[number] + line.length), line);
        for (const distance of asked)
          assert.equal(window.lineAt(distance), lines[number + distance]);
      });
    });
  });
});
