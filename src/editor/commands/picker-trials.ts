// What each row of "Transform…" would do to the primary selection.
import type { Step } from '../../core/chains';
import { excerpt } from '../../core/text/quoted';
import { TransformError } from '../../core/text/transform-error';
import type { Scope, Transform } from '../../core/transforms/declaration';
import type { Target } from '../../core/transforms/targets';
import { prepare } from './job';
import { type Origin, targetsOf } from './plan';
import { sampleOf } from './preview';

/** Beyond this offset, previews do without the lexer, which would read the document up to there. */
const LEXED_LENGTH = 200_000;
/** Of a longer text, only a sample is tried. */
const WHOLE_LENGTH = 2000;
const SHOWN_LENGTH = 120;
/** A sample stands for the whole if half of it gives a result that starts the same, for at least this long. */
const AGREEING_LENGTH = 8;

export interface Trial {
  preview?: string;
  changesNothing?: boolean;
}

export class Trials {
  private readonly targets = new Map<Scope, Target | undefined>();

  constructor(private readonly origin: Origin) {}

  suits({ scope, suits, runTogether }: Transform): boolean {
    if (runTogether && this.origin.carets.length > 1) return true;
    const target = suits && this.target(scope);
    return target !== undefined && suits!(this.textOf(this.triedPart(target)));
  }

  /** Whether a trial in this scope sees all the text that the command would take. */
  seesAll(scope: Scope): boolean {
    const target = this.target(scope);
    return this.origin.carets.length === 1 && (!target || this.triedPart(target) === target);
  }

  /** Nothing is known of steps that have a question to ask first. */
  run(steps: readonly Step[]): Trial {
    const target = this.target(steps[0]!.transform.scope);
    if (!target) return { changesNothing: true };
    if (steps.some(lacksOption)) return {};
    const part = this.triedPart(target);
    if (steps.some(({ transform }) => this.isNotWorthTrying(transform, part))) return {};
    const result = this.resultOf(steps, part);
    if (result === undefined || result === this.textOf(part)) return { changesNothing: true };
    if (part !== target) {
      // The start of a text tells nothing of its hash, or of how it starts once it is reversed.
      const ofHalf = this.resultOf(steps, { ...part, end: (part.start + part.end) >> 1 });
      const agreeing = Math.max(AGREEING_LENGTH, (ofHalf?.length ?? 0) >> 2);
      if (ofHalf?.startsWith(result.slice(0, agreeing)) === false) return {};
    }
    return { preview: excerpt(result, SHOWN_LENGTH) };
  }

  private isNotWorthTrying(transform: Transform, part: Target): boolean {
    return (
      transform.isCostly === true && /[^\0-\x7f]/.test(this.textOf(part)) && !this.suits(transform)
    );
  }

  /** Undefined for a refusal. */
  private resultOf(steps: readonly Step[], target: Target): string | undefined {
    try {
      return prepare(steps, this.origin.snapshot.document)(this.textOf(target), target);
    } catch (error) {
      if (error instanceof TransformError) return undefined;
      throw error;
    }
  }

  private triedPart(target: Target): Target {
    const isShort = target.end - target.start <= WHOLE_LENGTH;
    return isShort ? target : sampleOf(this.origin.snapshot.text, target);
  }

  private textOf({ start, end }: Target): string {
    return this.origin.snapshot.text.slice(start, end);
  }

  private target(scope: Scope): Target | undefined {
    if (!this.targets.has(scope)) {
      const primary = { ...this.origin, carets: this.origin.carets.slice(0, 1) };
      this.targets.set(scope, targetsOf(primary, scope, LEXED_LENGTH)[0]);
    }
    return this.targets.get(scope);
  }
}

function lacksOption({ transform, options }: Step): boolean {
  return Object.entries(transform.options ?? {}).some(
    ([name, { required }]) => required && options[name] === undefined,
  );
}
