import type { Matcher, RE2JS } from 're2js';
import { quoted } from '../../text/quoted';
import { TransformError } from '../../text/transform-error';

/** Any search looks a little past its match. */
const FREE_REREADING = 32;
const REREADING_ALLOWANCE = 10_000_000;
const REREADINGS_PER_UNIT = 20;

/**
 * One RE2 search takes linear time, but a series need not: `a(.*z)?` reads to the end of the line
 * for every "a". This string notes how far the engine reads, and refuses before that adds up.
 */
export class WatchedText extends String {
  private furthest = 0;
  private reread = 0;

  constructor(
    private readonly text: string,
    private readonly source: string,
  ) {
    super(text);
  }

  override charCodeAt(offset: number): number {
    if (offset > this.furthest) this.furthest = offset;
    return this.text.charCodeAt(offset);
  }

  matcherFor(pattern: RE2JS): Matcher {
    return pattern.matcher(this as unknown as string);
  }

  find(matcher: Matcher, from: number): boolean {
    this.reread += Math.max(0, this.furthest - from - FREE_REREADING);
    if (this.reread > REREADING_ALLOWANCE + REREADINGS_PER_UNIT * from) {
      throw new TransformError(
        `The pattern ${quoted(this.source)} would take too long: it reads far ahead again for each match. Make it more specific.`,
        from,
      );
    }
    this.furthest = from;
    return matcher.find(from);
  }
}
