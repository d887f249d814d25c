// How text is read that stands in no literal, and so may have come from anywhere.
import { onFirstUse } from '../../../text/on-first-use';
import { cStyle, cStyleEscapes } from '../../dialects/c-style';
import type { Dialect, Form } from '../forms/form';
import { readContent } from './read';

const widenedForms = onFirstUse(() => new Map<Dialect, Form>());

/** The common escapes join those of a language that has backslash escapes too. */
export function looseFormOf(dialect: Dialect, text: string): Form {
  const usual = dialect.looseForm ?? dialect.formOf(dialect.styles[0]!.quote);
  // Markup and tables carry the escapes of whatever wrote them.
  if (dialect.kind === 'markup' || dialect.kind === 'table')
    return readContent(text, usual) === text ? cStyle.formOf('"') : usual;
  const { escapes } = usual;
  if (!escapes || escapes.mark || dialect.looseForm || dialect === cStyle) return usual;
  if (!widenedForms().has(dialect)) {
    // YAML's `\P` and its like are far more often a part of a path or a pattern.
    const short = escapes.short.replace(/[A-Zd_\s]/g, '') + cStyleEscapes.short;
    const long = [...(escapes.long ?? []), ...(cStyleEscapes.long ?? [])];
    widenedForms().set(dialect, { ...usual, escapes: { short, long } });
  }
  return widenedForms().get(dialect)!;
}
