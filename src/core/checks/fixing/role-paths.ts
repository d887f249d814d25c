// What the names of a file and its folders say about it. Paths have forward slashes.
import { namesIn } from '../../languages/language';

const anyOf = (names: string): string => `(?:${namesIn(names).join('|')})`;
const inFolder = (names: string): string => `(?:^|/)${anyOf(names)}/`;
const named = (names: string): string => `(?:^|/)${anyOf(names)}$`;
const ending = (names: string): string => String.raw`\.${anyOf(names)}$`;
/** A word between a name and its extension, as in `app.min.js`. */
const marked = (names: string): string => String.raw`[-._]${anyOf(names)}\.[^/]+$`;
const caseless = (...patterns: string[]): RegExp => new RegExp(patterns.join('|'), 'i');

export const VENDORED = caseless(
  inFolder(String.raw`_?vendor(?:s|ed)? node_modules bower_components jspm_packages pods carthage
    (?:third|3rd)[-_]?party extern externals? deps godeps (?:site|dist)-packages \.?venv \.yarn gnulib`),
);

export const GENERATED = caseless(
  inFolder(String.raw`dist _*(?:auto-?)?generated_* generated[-_]sources \.next _site`),
  marked(String.raw`min bundle generated gen pb pb2 pb2_grpc`),
  String.raw`\.${anyOf('g designer freezed')}\.\w+$`,
  ending(String.raw`lock lockfile (?:js|css)\.map`),
  named(String.raw`package-lock\.json npm-shrinkwrap\.json pnpm-lock\.yaml go\.sum`),
);

export const FIXTURE = caseless(
  inFolder(`_*(?:[\\w.]+[-_])?fixtures?_* _*(?:\\w+_)?snapshots?_* goldens? expected baselines? cassettes corpus
    corpora (?:unit)?tests?[-_]?(?:data|files|cases|resources|assets|inputs?|outputs?|vectors)`),
  ending('snap snapshot golden expected? ambr phpt stdout stderr out'),
  named(String.raw`(?:expected|golden)[-_.][^/]+`),
  marked('golden expected approved verified fixtures?'),
);

const TEST_FOLDER = String.raw`_*(?:[\w.-]+[-._]|unit)?tests?_* tests?[-_][\w.-]+ specs? t testing
  test-?suites? regress(?:ion)? e2e cypress __mocks__`;
const TEST_BY_WORD = caseless(
  inFolder(TEST_FOLDER),
  marked('(?:unit)?tests? specs? cy e2e'),
  named(String.raw`(?:tests?|tst)(?:[-_][^/]*)?\.\w+ conftest\.py`),
  ending('t feature bats test'),
);
/** The capital tells `FooTest.java` from `Latest.java`. */
const TEST_BY_CAPITAL =
  /(?:[a-z\d](?:Tests?|TestCase|Spec|IT)(?:\.\w+$|\/)|(?:^|\/)[Tt]est[A-Z]\w*\.\w+$)/;

export function isTestPath(path: string): boolean {
  return TEST_BY_WORD.test(path) || TEST_BY_CAPITAL.test(path);
}

const LANGUAGE =
  anyOf(`af am ar az be bg bn br bs ca cs cy da de el eo es et eu fa fi fr ga gl gu he hi
  hr hu hy id is it iw ja ka kk km kn ko ku ky lo lt lv mk ml mn mr ms my nb ne nl nn no pa pl pt ro ru
  si sk sl sq sr sv sw ta te th tr ug uk ur uz vi zh`);
const LOCALE = String.raw`${LANGUAGE}(?:[-_](?:r?[a-z]{2}|hans|hant|latn|cyrl|419))?`;

export const TRANSLATION = caseless(
  ending('po pot strings stringsdict xcstrings resx resw xlf xliff tmx arb ftl lang lng'),
  inFolder(String.raw`_?locales? i18n l10n nls po translations? locali[sz]ations? [\w-]+\.lproj
    values-${LOCALE}(?:-\w+)* values-b\+[\w+]+`),
  `${inFolder('langs? languages?')}${LOCALE}[./]`,
  String.raw`_${LOCALE}\.properties$`,
);

/** Only for prose and data: among code, `cs/` and `id.js` are no languages. */
export const TRANSLATED_TEXT = caseless(
  inFolder(`${LOCALE} langs? languages?`),
  String.raw`(?:^|[/._-])${LOCALE}\.\w+$`,
);
