const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Users' text on one short line: cut to `limit`, with what would disturb a message as escapes. */
export function excerpt(text: string, limit: number = 60): string {
  const start = Array.from(text.slice(0, 2 * limit))
    .slice(0, limit)
    .join('');
  const shown = start.replace(
    UNSEEN,
    (unseen) => SHORT_ESCAPES[unseen] ?? `\\u${unseen.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return start.length < text.length ? `${shown}…` : shown;
}

export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}
