import { remembered } from '../../../text/remembered';
import type { Form } from './form';

/** The value of an attribute in HTML, XML or JSX, where entities take the place of escapes. */
export const attributeValue = remembered((quote): Form => ({
  name: 'an attribute value',
  open: quote,
  close: quote,
  spansLines: true,
  isFixed: true,
  pairs: [['&amp;', '&'], ['&lt;', '<'], quote === '"' ? ['&quot;', '"'] : ['&apos;', "'"]],
}));
