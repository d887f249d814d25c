/** A refusal: the text or an option is not something that the operation can take. */
export class TransformError extends Error {
  override readonly name: string = 'TransformError';
  /** Where in the input the trouble starts, in UTF-16 units. */
  offset?: number;

  constructor(message: string, offset?: number) {
    super(message);
    this.offset = offset;
  }
}
