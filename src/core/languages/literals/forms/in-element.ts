// Literals in a `<script>` or a `<style>`, which a browser ends with no regard for them.
import type { Form } from './form';

export type Element = 'script' | 'style';

/** `<!--` can make a script run on past its end tag. */
const ENDINGS = { script: /<(?:\/script|!--)/i, style: /<\/style/i };

/** The same form, in which what would end the element is escaped, or else refused. */
export function inElement(form: Form, element: Element | undefined): Form {
  if (!element) return form;
  const ending = ENDINGS[element];
  const endings = new RegExp(ending, 'gi');
  const lessThan = form.escapes?.spell?.(0x3c);
  if (!lessThan) return { ...form, forbidden: ending };
  return {
    ...form,
    protect: (written) => written.replace(endings, (found) => lessThan + found.slice(1)),
  };
}

/** The id of a language within an element. `languageOf` finds it. */
export function idInElement(id: string, element: Element): string {
  return `${id} (${element})`;
}
