// Symbols as a person reads them aloud, in English: "$12" is "12 dollars".
import { onFirstUse } from '../../text/on-first-use';

const UNITS: Record<string, [one: string, many: string]> = {
  R$: ['real', 'reais'],
  $: ['dollar', 'dollars'],
  '¢': ['cent', 'cents'],
  '€': ['euro', 'euros'],
  '£': ['pound', 'pounds'],
  '¥': ['yen', 'yen'],
  '₹': ['rupee', 'rupees'],
  '₽': ['ruble', 'rubles'],
  '₩': ['won', 'won'],
  '₺': ['lira', 'lira'],
  '₪': ['shekel', 'shekels'],
  '₴': ['hryvnia', 'hryvnias'],
  '₫': ['dong', 'dong'],
  '฿': ['baht', 'baht'],
  '₦': ['naira', 'naira'],
  '₱': ['peso', 'pesos'],
  '₿': ['bitcoin', 'bitcoins'],
  '°': ['degree', 'degrees'],
};

const WORDS: Record<string, string> = {
  '&': 'and',
  '%': 'percent',
  '@': 'at',
  '+': 'plus',
  '#': 'sharp',
};

/** "#" has a name only in "C#" and the like. */
const SYMBOL = /[&%@+]|(?<=\b[A-G])#(?!\w)/gi;

const quantity = onFirstUse(() => {
  const signs = Object.keys(UNITS)
    .filter((sign) => sign.length === 1)
    .join('');
  const unit = String.raw`\bR\$|[${signs}]`;
  const scale = String.raw`(?:[kKmMbB]|bn| (?:[Tt]housand|(?:[MmBb]|[Tt]r)illion))\b`;
  const amount = String.raw`(?<!\d)\d+(?:[.,]\d+)?(?:${scale})?`;
  const forms = [
    // "5 €", but the sign in "2 $5 bills" belongs to the 5.
    String.raw`(${amount})(?: (?!(?:${unit})\d))?(${unit})`,
    String.raw`(?!°)(${unit}) ?(${amount})`,
    // Not the sign in "$HOME".
    String.raw`(?<!\w)(${unit})(?![\w{($])`,
  ];
  return new RegExp(forms.join('|'), 'g');
});

export function spellSymbols(text: string): string {
  return text
    .replace(quantity(), (_, amountBefore, unitAfter, unitBefore, amountAfter, loneUnit) =>
      spellQuantity(amountBefore ?? amountAfter ?? '', unitAfter ?? unitBefore ?? loneUnit),
    )
    .replace(SYMBOL, (symbol) => ` ${WORDS[symbol]} `);
}

function spellQuantity(amount: string, unit: string): string {
  const [one, many] = UNITS[unit]!;
  const round = amount.replace(/[.,]00$/, '');
  return ` ${round} ${round === '1' ? one : many} `;
}
