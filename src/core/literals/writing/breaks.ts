import { ruleOf } from '../../syntax/grammar';
import { modeOf } from '../../syntax/rules';
import type { Span } from '../../text/edits';
import type { Form } from '../forms/form';

/** The tokens in a literal's content that would close it or open code in it. */
export function* breaksIn(content: string, form: Form): Generator<Span> {
  const { rules, tokens } = modeOf(form).table();
  for (const line of content.matchAll(/[^\r\n]+/g)) {
    for (const token of line[0].matchAll(tokens)) {
      const start = line.index + token.index;
      if (ruleOf(rules, token).act) yield { start, end: start + token[0].length };
    }
  }
}
