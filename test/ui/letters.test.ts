import { assert } from 'chai';
import { sharedWindow } from './scratch';
import { eventually } from './workbench';

describe('the quick fixes of homoglyphs and decomposed letters', () => {
  const window = sharedWindow();

  for (const [text, title, fixed] of [
    ['p\u0430ssword', 'Replace U+0430 with "a"', 'password'],
    ['p\u0430ssw\u043erd', 'Replace these characters with "password"', 'password'],
    ['cafe\u0301', 'Replace these characters with "\u00e9"', 'caf\u00e9'],
  ]) {
    it(`offer ${title}`, async () => {
      await window.select(text);
      await window.reports(/1 text problem/);
      await window.workbench.quickFix(title);
      await eventually(async () => assert.equal(await window.workbench.savedText(), fixed));
    });
  }
});
