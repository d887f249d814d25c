import { ruleOf } from '../../lexer/grammar';
import { modeOf } from '../../lexer/token-rules';
import type { Span } from '../../../text/edits';
import type { Form } from '../forms/form';

/** What the lexer takes as one piece in a literal's content, such as an escape or a delimiter. */
export function* tokensIn(content: string, form: Form): Generator<Span & { breaks: boolean }> {
  const { rules, tokens } = modeOf(form).table();
  for (const { 0: line, index } of content.matchAll(/[^\r\n]+/g)) {
    // The lexer shares the pattern, and `matchAll` starts where that last stopped.
    tokens.lastIndex = 0;
    for (const token of line.matchAll(tokens)) {
      const start = index + token.index;
      const rule = ruleOf(rules, token);
      const breaks = rule.act !== undefined && !rule.joinsLines;
      yield { start, end: start + token[0].length, breaks };
    }
  }
}

/** The tokens that would close the literal or open code in it. */
export function* breaksIn(content: string, form: Form): Generator<Span> {
  for (const token of tokensIn(content, form)) if (token.breaks) yield token;
}
