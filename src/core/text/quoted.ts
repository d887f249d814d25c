import { pointAt } from './units';

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const UNSEEN = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

/** Far quicker to test. */
const MAY_BE_UNSEEN = /[^ -~\xa0-\u061b\u061d-\u200d\u2010-\u2027\u202f-\u2065\u206a-\ud7ff]/;

/** Users' text on one short line: cut to `limit`, with what would disturb a message as escapes. */
export function excerpt(text: string, limit: number = 60): string {
  const start = text.length <= limit ? text : text.slice(0, endOfCodePoints(text, limit));
  const shown = MAY_BE_UNSEEN.test(start) ? withEscapes(start) : start;
  return start.length < text.length ? `${shown}…` : shown;
}

function withEscapes(text: string): string {
  return text.replace(
    UNSEEN,
    (unseen) => SHORT_ESCAPES[unseen] ?? `\\u${unseen.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function endOfCodePoints(text: string, count: number): number {
  let end = 0;
  for (let left = count; left > 0 && end < text.length; left--)
    end += pointAt(text, end) > 0xffff ? 2 : 1;
  return end;
}

export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}
