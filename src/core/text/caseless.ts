import { toNormalForm } from './normal-form';
import { rememberedIfShort } from './remembered';

const VARIANTS: Record<string, string> = { ß: 'ss', ς: 'σ', '’': "'" };

/** A key that is the same for texts that differ only in case, normal form or kind of apostrophe. */
export function caseless(text: string, locale: string): string {
  // Only these languages pair their letters differently, and the plain call is much faster.
  const lower = /^(?:tr|az)\b/.test(locale) ? text.toLocaleLowerCase(locale) : text.toLowerCase();
  return /[^\0-\x7f]/.test(lower) ? withoutVariants(lower) : lower;
}

const withoutVariants = rememberedIfShort((lower) =>
  toNormalForm(lower, 'NFC').replace(/[ßς’]/g, (variant) => VARIANTS[variant]!),
);
