import { perDelimiter } from '../../syntax/grammar';
import type { Form } from './form';

/** The value of an attribute in HTML, XML or JSX, where entities take the place of escapes. */
export const attributeValue = perDelimiter((quote): Form => ({
  name: 'an attribute value',
  open: quote,
  close: quote,
  spansLines: true,
  isFixed: true,
  pairs: [['&amp;', '&'], ['&lt;', '<'], quote === '"' ? ['&quot;', '"'] : ['&apos;', "'"]],
}));
