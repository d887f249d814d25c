/** How a language marks up its prose. */
export interface ProseSyntax {
  /** Matches what stands among the words and is not one, such as a command or a time code. */
  markup?: RegExp;
}
