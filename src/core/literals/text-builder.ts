const PIECES_PER_CHUNK = 2048;

/** Joins pieces as it goes: millions of short ones would take many times the memory of their text. */
export class TextBuilder {
  private done = '';
  private pieces: string[] = [];

  add(piece: string): void {
    if (piece === '' || this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.done += this.pieces.join('');
    this.pieces = [];
  }

  toString(): string {
    return this.done + this.pieces.join('');
  }
}
