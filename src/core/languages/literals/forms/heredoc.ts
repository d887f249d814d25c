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
