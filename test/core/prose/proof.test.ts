import assert from 'node:assert/strict';
import { requireTools } from '../literals/toolchains';
import { PARSERS, PROSE_COMMANDS, prove } from './proof';

describe('prose commands on real programs', () => {
  for (const language of Object.keys(PARSERS)) {
    it(`change the comments of ${language}, and no token or directive`, function () {
      if (language === 'python') requireTools(this, ['python3']);
      const rows = prove(language, 12, 3);
      assert.deepEqual(
        rows.filter(({ token, directive }) => token ?? directive),
        [],
      );
      const changing = new Set(rows.filter(({ isChanged }) => isChanged).map(({ id }) => id));
      assert.deepEqual([...changing].sort(), PROSE_COMMANDS.toSorted());
    });
  }
});
