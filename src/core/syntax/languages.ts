/** Whether the lexer has rules for this language's code, rather than a guess. */
export function isKnownCode(language: string): boolean {
  return language === 'javascript';
}

/** How to write a comment, where the language has any. `close` is empty for a line comment. */
export function commentSyntax(language: string): { open: string; close: string } | undefined {
  return language === 'javascript' ? { open: '//', close: '' } : undefined;
}
