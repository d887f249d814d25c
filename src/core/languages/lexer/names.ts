// Parts of patterns for names in any script. The lexer's patterns have no Unicode classes.

/** The blocks that hold letters, for use within a character class. */
export const WIDE_LETTERS =
  '\\xaa\\xb5\\xba\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u1fff\\u2100-\\u2188\\u2c00-\\u2dff\\u3005-\\u3007\\u3021-\\udfff\\uf900-\\ufdff\\ufe70-\\ufefc\\uff21-\\uff3a\\uff41-\\uff5a\\uff66-\\uffdc';

export const NAME_START = `[A-Za-z_${WIDE_LETTERS}]`;
export const NAME_PART = `[\\w${WIDE_LETTERS}]`;
export const NAME = `${NAME_START}${NAME_PART}*`;
