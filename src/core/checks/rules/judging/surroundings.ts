/** How many lines before a line, and after it, may bear on its findings. */
export const NEIGHBOURHOOD = 3;

/** What is true of a whole file as soon as it is true of one of its lines. */
export type FileFact = (line: string) => boolean;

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
