// Comments that tools read. Most tools serve several languages, so one list serves them all.
import { onFirstUse } from '../text/on-first-use';

function anyOf(patterns: readonly RegExp[], flags?: string): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags);
}

/** What most tools' names are followed by: `eslint-disable`, `c8 ignore`, `fmt: off`. */
const SWITCH = /(?:disable|enable|ignore|suppress|restore|skip|nocheck|expect-error)/.source;

const TOOLS = `eslint tslint jshint jslint jscs stylelint markdownlint prettier biome deno dprint oxlint
  istanbul c8 v8 node:coverage pylint pyright pyre pytype mypy ruff flake8 isort yapf fmt autopep8 rubocop
  standard reek shellcheck hadolint yamllint swiftlint swiftformat ktlint detekt checkstyle spotless
  clang-format clang-tidy cppcheck phpcs phpstan psalm luacheck stylua rustfmt cspell spell-checker
  codespell vale textlint lint revive tflint tfsec checkov resharper coverage stringsmith credo`;

/** Settings, as in `type: ignore` and `frozen_string_literal: true`. */
const KEYS = `type pragma coding encoding fileencoding mode vim vi ex cython distutils doctest typed
  frozen_string_literal warn_indent shareable_constant_value syntax escape language lang renovate
  yaml-language-server ignore ignore_for_file swift-tools-version indent-tabs-mode tab-width`;

const oneOf = (list: string): string => `(?:${list.trim().split(/\s+/).join('|')})`;

const patterns = onFirstUse(() => ({
  anywhere: anyOf([
    /\b(?:noqa|NOQA|nosec|nosemgrep|NOSONAR|NOPMD|NOLINT\w*|nolint|nocov|noinspection|[LG]COV\w*_EXCL)/,
    /\b(?:SPDX-[\w-]+:|IWYU pragma|pragma: |type: ?ignore|lgtm ?\[|DO NOT EDIT|sourceMappingURL=)/,
    /-\*-.*-\*-|\bvim?: ?(?:set? |\w+[=:])|\$(?:Id|Header|Revision|NON-NLS|Flow\w+)\b|\{\{\{|\}\}\}/,
    /@(?:ts-|generated\b|flow\b|formatter:|__\w+__)|\bwebpack[A-Z]\w+:|\bcoding[:=] ?[\w.-]*\d/,
    new RegExp(String.raw`\b${oneOf(TOOLS)}(?:-|: ?)${SWITCH}`),
  ]),
  start: anyOf(
    [
      new RegExp(String.raw`^${oneOf(TOOLS)}(?::|-\w|\s+(?:${SWITCH}|o(?:n|ff)\b|\S+[:=]))`),
      new RegExp(String.raw`^[\w.]+(?:-[\w.]+){0,3}(?:-|: ?)(?:${SWITCH}|o(?:n|ff)$)`),
      /^(?:falls?[ -]?thr(?:ough|u)|no (?:default|break)|not ?reached|no-?op)\W*$/,
      /^(?:#\s?(?:end)?region|endregion|<\/?editor-fold|<(?:reference|amd-\w+|auto-generated)\b)/,
      /^(?:copyright (?:\(c\)|©|\d)|\(c\) \d|© ?\d|!\s?(?:tex|bib)\b|\[(?:if |endif\]))/,
    ],
    'i',
  ),
  exactStart: anyOf([
    new RegExp(String.raw`^${oneOf(KEYS)} ?[:=] ?(?:\S+$|.*[=([,])`),
    /^(?:region\b|\+build |\+[\w.-]+[:=]|MARK:|Deprecated:|(?:RUN|CHECK[\w-]*|REQUIRES):|=[a-z])/,
    /^:\w+:$|^%%|^In\[|^\*INDENT-O|^(?:SBATCH|PBS) -|^(?:LANGUAGE|OPTIONS_GHC|INLINE) /,
  ]),
}));

/** Whole comments, in which it matters that no space follows the marker. */
const GLUED = anyOf([
  /^#(?:!|[a-z]+$|(?:compdef|requires|Requires|include|define|if|ifn?def|endif|pragma|cgo)\b)/,
  /^\/\/(?:[a-z\d]+:\S|(?:export|extern|line|sys|sysnb) |[#@=])/,
  /^\/\*(?:[+#@:]|!\d|[A-Z]+\*\/)|^\{-#|^<!--[#[]|^--\+|^%[!%&][A-Za-z]|^!\$/,
]);

/** Whether tools read a line of a comment. `words` is that line without its markers. */
export function isDirective(comment: string, words: string): boolean {
  const { anywhere, start, exactStart } = patterns();
  return GLUED.test(comment) || start.test(words) || exactStart.test(words) || anywhere.test(words);
}

const OPENS_BLOCK = anyOf([
  /^\/\*\s*(?:eslint|globals?|exported|js[hl]int)(?:[\s-]|$)/,
  /^\/\/ (?:Unordered o|O)utput:/, // what a Go example must print
  /^# \/\/\/ \w|^\W+(?:Local [Vv]ariables:|BEGIN INIT INFO)/,
]);

/** Whether tools read the comment from this line to its end. */
export function opensDirectiveBlock(comment: string): boolean {
  return OPENS_BLOCK.test(comment);
}
