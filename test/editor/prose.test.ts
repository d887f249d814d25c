import { assert } from 'chai';
import { after, discardEditors } from './scratch';

describe('prose commands in code', () => {
  afterEach(discardEditors);
  const language = 'javascript';

  it('change only the comments of a selection that starts inside one', async () => {
    assert.equal(
      await after('capitalizeSentences', '/*\n‹adds them\n*/\nlet sum; // eslint-disable-line›', {
        language,
      }),
      '/*\n‹Adds them\n*/\nlet sum; // eslint-disable-line›',
    );
  });

  it('take the text of the literal at the cursor', async () => {
    assert.equal(
      await after('titleCase', 'show("the end| of it", now);', { language }),
      'show("The End| of It", now);',
    );
  });

  it('know the place in each step of a chain', async () => {
    const options = { steps: ['reverseWords', 'titleCase'] };
    assert.equal(
      await after('runChain', 'show("‹x return›");', { language, options }),
      'show("‹Return X›");',
    );
  });
});
