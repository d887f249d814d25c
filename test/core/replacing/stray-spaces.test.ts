import assert from 'node:assert/strict';
import { readPairList } from '../../../src/core/transforms/replacing/pair-list';
import { replaceMany } from '../../../src/core/transforms/replacing/replace-many';
import { checkOptions, runTransform } from '../../../src/core/transforms/run';

function warningsFor(list) {
  const told = [];
  runTransform(
    replaceMany,
    'a colour b',
    checkOptions(replaceMany, { pairs: readPairList(list) }),
    {
      tell: (note, prominence) => told.push(`${prominence}: ${note}`),
    },
  );
  return told.join('\n');
}

describe('a stray space in a pair list', () => {
  for (const row of [
    ' colour ,color',
    'colour ,color',
    'colour, color',
    'colour,color ',
    ' um ,',
  ]) {
    it(`is reported in ${JSON.stringify(row)}`, () => {
      assert.match(warningsFor(`from,to\ngrey,gray\n${row}`), /^warning: Line 3 of the list .*\.$/);
    });
  }

  it('is shown once, with a count of the others', () => {
    assert.match(
      warningsFor('a\tb\r\nc \td\r\ne\tf \r\n g\th'),
      /^warning: Line 2 of the list replaces "c " with "d".* 2 later lines\.$/,
    );
  });

  for (const list of [
    '" colour ",color',
    'a,b\n colour , color ',
    'colour, color\ngrey, gray',
    ' colour  =>  color',
    '[[" colour ", "color"]]',
    ' \t_',
    '_\t ',
    'um \t',
    ' ;\t;',
    'ice cream,gelato',
  ]) {
    it(`is not seen in ${JSON.stringify(list)}`, () => assert.equal(warningsFor(list), ''));
  }
});
