import { remembered } from '../../text/remembered';

/** Whole numbers too long for a double, such as 64-bit ids, are exact as a `bigint`. */
export type Amount = number | bigint;

const LONGEST_EXACT = 400;

/** Gives the function that reads a line's first number, as code or as the locale writes it. */
export const firstNumberReader = remembered((locale): ((line: string) => Amount | undefined) => {
  const hasDecimalComma = new Intl.NumberFormat([locale, 'en']).format(0.5).includes(',');
  const [point, group] = hasDecimalComma ? ['[.,]', '.'] : ['\\.', ','];
  const startsWord = String.raw`(?<![\p{L}\p{N}.])`;
  // The hyphen of "item-2" is no minus. That of "-$2" is.
  const minus = String.raw`(?<minus>${startsWord}[-−]\p{Sc}?)?`;
  const hex = String.raw`(?<hex>0[xX][\da-fA-F]+)`;
  const grouped = String.raw`[1-9]\d{0,2}(?:[${group}_'’\u00a0\u2009\u202f]\d{3}){1,99}(?!\d)`;
  const whole = String.raw`(?<whole>${grouped}|\d+|${startsWord}(?=\.\d))`;
  const fraction = String.raw`(?:${point}(?<fraction>\d+))?`;
  const exponent = String.raw`(?<exponent>[eE][-+]?\d{1,3}(?![\p{L}\p{N}]))?`;
  const pattern = new RegExp(`${minus}(?:${hex}|${whole}${fraction}${exponent})`, 'u');

  return (line) => {
    const found = pattern.exec(line)?.groups;
    if (!found) return undefined;
    const digits = found.hex ?? found.whole!.replace(/\D/g, '');
    const rest = (found.fraction ? `.${found.fraction}` : '') + (found.exponent ?? '');
    const rounded = Number(digits + rest);
    const isRounded = rest === '' && !Number.isSafeInteger(rounded);
    const amount = isRounded && digits.length <= LONGEST_EXACT ? BigInt(digits) : rounded;
    return found.minus ? -amount : amount;
  };
});
