// Millions of short pieces would take many times the memory of their text, so these join as they go.
import { onFirstUse } from './on-first-use';

const BYTES_PER_CHUNK = 8192;
const PIECES_PER_CHUNK = 2048;
const LONG_PIECE = 64;

export class TextBuilder {
  private done = '';
  private pieces: string[] = [];

  add(piece: string): void {
    // The engine links a long piece without copying it.
    if (piece.length >= LONG_PIECE) this.done = this.toString() + piece;
    else if (piece !== '' && this.pieces.push(piece) === PIECES_PER_CHUNK) this.toString();
  }

  copy(text: string, start: number, end: number): void {
    this.add(text.slice(start, end));
  }

  toString(): string {
    this.done += this.pieces.length === 1 ? this.pieces[0] : this.pieces.join('');
    this.pieces = [];
    return this.done;
  }
}

const decoder = onFirstUse(() => new TextDecoder());

/** Quicker, and its result takes half the memory, but every piece must be ASCII. */
export class AsciiBuilder {
  private done = '';
  private readonly bytes = new Uint8Array(BYTES_PER_CHUNK);
  private length = 0;

  add(piece: string): void {
    if (this.length + piece.length > BYTES_PER_CHUNK) return this.copy(piece, 0, piece.length);
    const { bytes, length } = this;
    for (let i = 0; i < piece.length; i++) bytes[length + i] = piece.charCodeAt(i);
    this.length += piece.length;
  }

  copy(text: string, start: number, end: number): void {
    for (let i = start; i < end; i++) {
      if (this.length === BYTES_PER_CHUNK) this.toString();
      this.bytes[this.length++] = text.charCodeAt(i);
    }
  }

  toString(): string {
    this.done += decoder().decode(this.bytes.subarray(0, this.length));
    this.length = 0;
    return this.done;
  }
}
