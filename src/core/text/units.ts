// For loops over every character. Once such a loop has seen the several kinds of string that V8 has
// inside, it looks up `text.charCodeAt` and `text.length` anew in each turn, and takes three times as long.

export function unitAt(text: string, offset: number): number {
  return String.prototype.charCodeAt.call(text, offset);
}

export function pointAt(text: string, offset: number): number {
  return String.prototype.codePointAt.call(text, offset)!;
}
