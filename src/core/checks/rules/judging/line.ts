import { languageOf } from '../../../languages';
import type { Language } from '../../../languages/language';
import type { Region } from '../../../languages/lexer';
import type { Span } from '../../../text/edits';
import type { CheckedScanOptions } from '../../file-options';
import type { Stretch } from './stretches';
import { ALONE, NEIGHBOURHOOD, type Surroundings } from './surroundings';

/** A shorter line is searched again sooner than an answer is looked up. */
const WORTH_REMEMBERING = 200;

/** One line as the rules see it. What is costly to know about it is worked out when first asked. */
export class Line {
  /** The part in which the rules are to look now; see `stretchesOf`. They may read all of the text. */
  stretch: Stretch;
  private regions?: readonly Region[];
  private nearby?: readonly string[];
  /** Each question is followed by its answer. They are too few for a map to pay. */
  private answers?: unknown[];
  private claimed?: Uint8Array;
  private newClaims?: Span[];

  constructor(
    readonly text: string,
    readonly isFirst: boolean,
    readonly options: CheckedScanOptions,
    private readonly lex: () => readonly Region[],
    readonly surroundings: Surroundings = ALONE,
  ) {
    this.stretch = { start: 0, text };
  }

  regionAt(offset: number): Region {
    const regions = (this.regions ??= this.lex());
    let low = 0;
    let high = regions.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (regions[middle]!.end <= offset) low = middle + 1;
      else high = middle;
    }
    return regions[low]!;
  }

  /** The language in force, which in a code fence or a script is not the file's. */
  languageAt(offset: number): Language {
    return languageOf(this.regionAt(offset).language);
  }

  /** The texts of the nearest lines before and after this one. */
  neighbours(): readonly string[] {
    return (this.nearby ??= neighboursOf(this));
  }

  /** Answers a question about the whole line, however many findings ask it. */
  once<Answer>(question: (line: Line) => Answer): Answer {
    return this.remember(question, question);
  }

  /** Whether the pattern matches anywhere in the line. */
  holds(pattern: RegExp): boolean {
    const isShort = this.text.length < WORTH_REMEMBERING;
    return isShort
      ? pattern.test(this.text)
      : this.remember(pattern, ({ text }) => pattern.test(text));
  }

  /** Whether a sticky pattern matches at the offset. */
  matchesAt(pattern: RegExp, offset: number): boolean {
    pattern.lastIndex = offset;
    return pattern.test(this.text);
  }

  characterAt(offset: number): string {
    return String.fromCodePoint(this.text.codePointAt(offset)!);
  }

  /** Keeps later rules away from a finding. */
  claim(span: Span): void {
    (this.newClaims ??= []).push(span);
  }

  /**
   * The runs of characters in the present stretch that match `suspect`, a global pattern for one
   * character, and that `isWrong` confirms. Allowed and claimed characters are left out.
   */
  *runsOf(suspect: RegExp, isWrong?: (offset: number) => boolean): Iterable<Span> {
    const claimed = this.claimedUnits();
    let run: Span | undefined;
    const { stretch } = this;
    for (let end = stretch.start; ;) {
      suspect.lastIndex = end - stretch.start;
      if (!suspect.test(stretch.text)) break;
      end = stretch.start + suspect.lastIndex;
      const start = end - ((this.text.codePointAt(end - 2) ?? 0) > 0xffff ? 2 : 1);
      if (claimed?.[start] || this.options.allowed.has(this.text.codePointAt(start)!)) continue;
      if (isWrong && !isWrong(start)) continue;
      if (run?.end === start) {
        run.end = end;
      } else {
        if (run) yield run;
        run = { start, end };
      }
    }
    if (run) yield run;
  }

  /** Whether it holds no allowed character, and none that an earlier rule has claimed. */
  isFree({ start, end }: Span): boolean {
    if (this.claimedUnits()?.subarray(start, end).includes(1)) return false;
    for (const character of this.text.slice(start, end))
      if (this.options.allowed.has(character.codePointAt(0)!)) return false;
    return true;
  }

  private claimedUnits(): Uint8Array | undefined {
    for (const { start, end } of this.newClaims?.splice(0) ?? [])
      (this.claimed ??= new Uint8Array(this.text.length)).fill(1, start, end);
    return this.claimed;
  }

  private remember<Answer>(key: unknown, answer: (line: Line) => Answer): Answer {
    const answers = (this.answers ??= []);
    for (let i = 0; i < answers.length; i += 2)
      if (answers[i] === key) return answers[i + 1] as Answer;
    const known = answer(this);
    answers.push(key, known);
    return known;
  }
}

function neighboursOf({ surroundings }: Line): string[] {
  const texts: string[] = [];
  for (let distance = -NEIGHBOURHOOD; distance <= NEIGHBOURHOOD; distance++) {
    const text = distance === 0 ? undefined : surroundings.lineAt(distance);
    if (text !== undefined) texts.push(text);
  }
  return texts;
}
