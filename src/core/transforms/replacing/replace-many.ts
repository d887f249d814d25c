import { applyEdits, type Edit } from '../../text/edits';
import { defineTransform } from '../declaration';
import { flag } from '../../options/option';
import { checkResultLength } from '../../text/result-size';
import { TransformError } from '../../text/transform-error';
import { literalFinder } from './literal-finder';
import { nameFinder } from './name-finder';
import { type Finder, pairsOption, type Search } from './pairs';
import { patternFinder } from './pattern-finder';
import { straySpaceWarning } from './stray-spaces';

export const replaceMany = defineTransform({
  id: 'replaceMany',
  title: 'Replace Many',
  description: 'Replaces a whole list of pairs in one pass, longest match first.',
  synonyms: [
    'batch',
    'bulk',
    'multiple',
    'find and replace',
    'swap',
    'mapping',
    'lookup table',
    'rename',
  ],
  scope: 'line',
  options: {
    pairs: pairsOption,
    regex: flag('The pairs are RE2 patterns and replacements with $1. The first listed wins.'),
    wholeWord: flag('Skip matches that start or end inside a word.'),
    ignoreCase: flag('Match upper and lower case alike.'),
    preserveCase: flag(
      'Match each spelling of a name, such as userName and USER_NAME, and keep it.',
    ),
  },
  example: {
    input: 'cat chases dog',
    options: {
      pairs: [
        ['cat', 'dog'],
        ['dog', 'cat'],
      ],
    },
    output: 'dog chases cat',
  },
  run(text, options, { lineBreak, tell }) {
    const { find, mentionsCr, warning } = prepare(options);
    if (warning) tell(warning, 'warning');
    const replace = (source: string): string => applyEdits(source, withinLimit(find(source)));
    // With CRLF seen as LF, one list suits both kinds of file, and `.` and `$` stop before the CR.
    if (lineBreak === '\n' || mentionsCr || /(?<!\r)\n/.test(text)) return replace(text);
    return replace(text.replaceAll('\r\n', '\n')).replaceAll('\n', '\r\n');
  },
});

interface Matching {
  regex: boolean;
  preserveCase: boolean;
}

interface Prepared {
  find: Finder;
  mentionsCr: boolean;
  warning: string | undefined;
}

/** The editor passes the same options object for each of its selections. */
const preparedSearches = new WeakMap<Search, Prepared>();

function prepare(search: Search & Matching): Prepared {
  let prepared = preparedSearches.get(search);
  if (!prepared) {
    const cr = search.regex ? /\r|(?<!\\)(?:\\\\)*\\(?:r|x0[dD]|x\{0*[dD]\})/ : /\r/;
    prepared = {
      find: finderFor(search),
      mentionsCr: search.pairs.some(([from, to]) => cr.test(from) || to.includes('\r')),
      warning: straySpaceWarning(search.pairs),
    };
    preparedSearches.set(search, prepared);
  }
  return prepared;
}

function finderFor(search: Search & Matching): Finder {
  if (!search.preserveCase) return search.regex ? patternFinder(search) : literalFinder(search);
  if (search.regex)
    throw new TransformError('"preserveCase" takes names, not patterns. Turn "regex" off.');
  return nameFinder(search);
}

function* withinLimit(edits: Iterable<Edit>): Generator<Edit> {
  let growth = 0;
  for (const edit of edits) {
    growth += edit.text.length - (edit.end - edit.start);
    checkResultLength(edit.end + growth);
    yield edit;
  }
}
