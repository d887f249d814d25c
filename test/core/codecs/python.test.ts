// Python's standard library is the independent implementation.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { transform, TransformError } from '../../../src/core';
import { requireTools } from '../literals/toolchains';
import { awkwardText, SEED } from '../properties';

const sample = (arbitrary) => fc.sample(arbitrary, { seed: SEED, numRuns: 300 });
const joined = (...units) =>
  fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 12 });
const texts = sample(
  fc.oneof(
    awkwardText,
    awkwardText.map((text) => text.repeat(6)),
  ),
);

/** The value of a Python expression for each `x`, or null where Python refuses to convert it. */
function python(expression, inputs) {
  const script = `
import base64, html, json, quopri, sys, urllib.parse, xml.dom.minidom
def run(x):
    try: return ${expression}
    except UnicodeError: return None
json.dump([run(x) for x in json.load(sys.stdin.buffer)], sys.stdout)`;
  const output = execFileSync('python3', ['-c', script], { input: JSON.stringify(inputs) });
  return JSON.parse(String(output));
}

function ours(id, text, options) {
  try {
    return transform(id, text, options);
  } catch (error) {
    assert.ok(error instanceof TransformError);
    return null;
  }
}

const each = (id, inputs) => inputs.map((text) => ours(id, text));

describe('the encodings beside Python (skipped without python3)', () => {
  before(function () {
    requireTools(this, ['python3']);
  });

  for (const [id, expression] of Object.entries({
    toCodePoints: `' '.join('U+%04X' % ord(c) for c in x)`,
    encodeBase64: `base64.b64encode(x.encode()).decode()`,
    encodeUrl: `urllib.parse.quote(x, safe='')`,
    encodeHtml: `html.escape(x)`,
  })) {
    it(`${id} writes what Python writes`, () => {
      assert.deepEqual(each(id, texts), python(expression, texts));
    });
  }

  for (const [id, expression] of [
    ['fromBytes', `x.encode().hex()`],
    ['decodeBase64', `base64.urlsafe_b64encode(x.encode()).decode().rstrip('=')`],
    ['decodeBase64', `base64.encodebytes(x.encode()).decode().strip()`],
    ['decodeUrl', `urllib.parse.quote(x)`],
    ['decodeHtml', `html.escape(x).encode('ascii', 'xmlcharrefreplace').decode()`],
    ['decodeQuotedPrintable', `quopri.encodestring(x.encode()).decode()`],
  ]) {
    it(`${id} reads ${expression}`, () => {
      // quopri makes all line breaks alike, and in HTML &#133; is an ellipsis.
      const plain = texts.map((text) => text.replace(/[\r\u0085]/g, ''));
      assert.deepEqual(each(id, python(expression, plain)), plain);
    });
  }

  it('Python reads what encodeQuotedPrintable writes', () => {
    const encoded = each('encodeQuotedPrintable', texts);
    assert.deepEqual(python('quopri.decodestring(x.encode()).decode()', encoded), texts);
  });

  it("Python's XML parser takes what encodeXmlName writes as a name", () => {
    // A colon would need a namespace, and ǆ is a name character only since the fifth edition.
    const names = each(
      'encodeXmlName',
      texts.map((text) => text.replace(/[:ǆ]/g, '') || 'a'),
    );
    const expression = `xml.dom.minidom.parseString('<%s/>' % x).documentElement.tagName`;
    assert.deepEqual(python(expression, names), names);
  });

  it('decodeHtml knows every named reference', () => {
    const [table] = python('html.entities.html5', [0]);
    const references = Object.keys(table).map((name) => `&${name}`);
    assert.deepEqual(each('decodeHtml', references), Object.values(table));
  });

  const unicode = ['utf-8', 'utf-8-sig', 'utf-16', 'utf-16-be', 'utf-32', 'utf-32-be'];
  const singleByte = [
    'ascii',
    'latin-1',
    'iso8859-15',
    'cp1250',
    'cp1251',
    'cp1252',
    'cp437',
    'koi8-r',
  ];

  it('toBytes writes and refuses what the codecs do', () => {
    const names = [
      ...unicode,
      ...singleByte,
      'cp932',
      'euc-jp',
      'gbk',
      'gb18030',
      'cp950',
      'cp949',
    ];
    const inputs = sample(fc.tuple(joined(...'aaa?éЖ木😀\n'), fc.constantFrom(...names)));
    assert.deepEqual(
      inputs.map(([text, encoding]) => ours('toBytes', text, { encoding })),
      python(`x[0].encode(x[1]).hex(' ').upper()`, inputs),
    );
  });

  it('fromBytes reads and refuses what the codecs do', () => {
    const bytes = joined(
      ...'00 41 41 80 81 9d a9 c3 c3a9 d8 dc e2 eda080 efbfbd feff fffe'.split(' '),
    );
    const inputs = sample(fc.tuple(bytes, fc.constantFrom(...unicode, ...singleByte)));
    assert.deepEqual(
      inputs.map(([hex, encoding]) => ours('fromBytes', hex, { encoding })),
      python('bytes.fromhex(x[0]).decode(x[1])', inputs),
    );
  });
});
