/** Keeps the line break that ends a selection of whole lines out of a change that rearranges lines. */
export function keepingFinalBreak(text: string, change: (body: string) => string): string {
  const finalBreak = /\r?\n?$/.exec(text.slice(-2))![0];
  return change(text.slice(0, text.length - finalBreak.length)) + finalBreak;
}
