// For each language, the literals that the proofs fill.
//   hosts    take pasted text at `¦`. The value is that text, or is given in the same way.
//   typed    each opener and closer, with spellings that the compiler accepts between them.
//   refuses  all that a form may refuse; to refuse any other text fails the proof. A key is a host,
//            a form's name with or without its quote, or `all`. A form that is named here has no
//            escapes, so it may also refuse what is not ASCII when only ASCII is wanted.

export const spellings = (list, ...more) => [...list.raw[0].split(/\s+/), 'z', 'é', ' ', ...more];
export const inLines = (list) => [...list, '\n', '\n  ', '\n    ', ' \n', '\t'];

export const anyOf = (...patterns) =>
  new RegExp(patterns.map((pattern) => pattern.source).join('|'), 'u');

/** UTF-8 has no spelling for one. */
export const LONE_SURROGATE = /\p{Cs}/u;
export const NUL_OR_SURROGATE = /[\0\p{Cs}]/u;
export const BIDI_CONTROL = /[\u202a-\u202e\u2066-\u2069]/;

/** What no file keeps as typed, and whatever else a form without escapes cannot hold. */
export const typed = (...more) => anyOf(NUL_OR_SURROGATE, /\r/, ...more);
/** The same, where a CRLF is kept. */
export const typedWithCrlf = (...more) => anyOf(NUL_OR_SURROGATE, /\r(?!\n)/, ...more);

/** The same bound for each of several keys. */
export const each = (keys, bound) => Object.fromEntries(keys.map((key) => [key, bound]));
