/** How many lines before a line, and after it, may bear on its findings. */
export const NEIGHBOURHOOD = 3;

/** What is true of a whole file as soon as it is true of one of its lines. */
export interface FileFact {
  /** Matches in each such line, so that one search of the file finds them. It has no anchor. */
  sign: RegExp;
  /** Where the sign is not enough. */
  confirm?(line: string): boolean;
}

export function isShownBy(line: string, { sign, confirm }: FileFact): boolean {
  return sign.test(line) && (confirm?.(line) ?? true);
}

/** What a line's findings depend on besides its text and its regions. */
export interface Surroundings {
  /** The text of a line before or after this one, within the neighbourhood and the file. */
  lineAt(distance: number): string | undefined;
  /** Takes one of `FILE_FACTS`. Only the policy may ask. */
  fileHas(fact: FileFact): boolean;
  /** The line stands in a document's code fence. */
  isExample(): boolean;
}

export const ALONE: Surroundings = {
  lineAt: () => undefined,
  fileHas: () => false,
  isExample: () => false,
};
