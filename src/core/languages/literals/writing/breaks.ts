import { ruleOf } from '../../lexer/grammar';
import { modeOf } from '../../lexer/token-rules';
import type { Span } from '../../../text/edits';
import type { Form } from '../forms/form';

/** What the lexer takes as one piece in a literal's content, such as an escape or a delimiter. */
export function* tokensIn(content: string, form: Form): Generator<Span & { breaks: boolean }> {
  const { rules, tokens } = modeOf(form).table();
  let end = 0;
  for (const { 0: line, index } of content.matchAll(/[^\r\n]+/g)) {
    // The lexer shares the pattern, and `matchAll` starts where that last stopped.
    tokens.lastIndex = Math.max(0, end - index);
    for (const token of line.matchAll(tokens)) {
      const start = index + token.index;
      const { act, joinsLines } = ruleOf(rules, token);
      end = start + token[0].length;
      if (joinsLines) {
        joinsLines.lastIndex = end;
        end += joinsLines.exec(content)![0].length;
      }
      yield { start, end, breaks: act !== undefined && !joinsLines };
    }
  }
}

/** The tokens that would close the literal or open code in it. */
export function* breaksIn(content: string, form: Form): Generator<Span> {
  for (const token of tokensIn(content, form)) if (token.breaks) yield token;
}
