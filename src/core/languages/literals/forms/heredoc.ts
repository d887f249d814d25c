import { exactly } from '../../lexer/grammar';
import type { Form, Layout } from './form';
import { REST_OF_LINE } from './margins';

/** The lines up to one that holds only `close`, after what the pattern `indentation` allows. */
export function heredocBlock(
  open: string,
  close: string,
  indentation: string,
  margin?: Layout['margin'],
): Form {
  return {
    name: 'a heredoc',
    open,
    close,
    closer: `${exactly(close)}$(?<=^${indentation}${exactly(close)})`,
    spansLines: true,
    layout: { opening: REST_OF_LINE, closerTakes: 'indentation', margin },
  };
}

/** Adds to a heredoc's special characters the first of a line that would close it. */
export function orCloser(special: string, close: string): RegExp {
  return new RegExp(`${special}|(?=${exactly(close)}(?!\\w))(?<=(?:^|\\n)[ \\t]{0,200})\\w`);
}
