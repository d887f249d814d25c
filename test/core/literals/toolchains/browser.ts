// What Chromium reads from a page. Each literal stands in an element of its own.
import less from 'less';
import { launchBrowser } from '../../../../scripts/hosts/browser';
import { outputOf } from './running';

/** Values travel as JSON, which keeps lone surrogates. */
function page(html, values, tools = []) {
  async function evaluate(literals) {
    const content = await html(literals);
    const browser = await launchBrowser();
    try {
      const tab = await browser.newPage();
      await tab.setContent(content);
      return JSON.parse(await tab.evaluate(`JSON.stringify(${values})`));
    } finally {
      await browser.close();
    }
  }
  return { tools: [...tools, 'chromium'], evaluate };
}

/** The object model gives a string with only these escapes. */
const STRINGS = String.raw`[...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]).map((rule) =>
  rule.style.content.slice(1, -1).replace(/\\(?:([\da-f]+) |([^]))/g, (_, hex, other) =>
    other ?? String.fromCharCode(parseInt(hex, 16))))`;

const rules = (literals) => literals.map((literal) => `a { content: ${literal}; }`);
const inStyles = (sheets) => sheets.map((sheet) => `<style>${sheet}</style>`).join('');

/** A style sheet that is compiled is a file of its own, so nothing in it can end an element. */
function compiledBy(compile, variable, tools?) {
  async function html(literals) {
    const sheet = await compile([variable, ...rules(literals)].join('\n'));
    const text = JSON.stringify(sheet).replaceAll('<', '\\u003c');
    return `<style></style><script>document.querySelector('style').textContent = ${text}</script>`;
  }
  return page(html, STRINGS, tools);
}

export const browser = {
  html: page(
    (literals) => literals.map((literal) => `<p title=${literal}></p>`).join(''),
    `[...document.querySelectorAll('p')].map((element) => element.title)`,
  ),
  'javascript (script)': page(
    (literals) =>
      `<script>v = 'V'; values = []</script>${literals
        .map((literal, index) => `<script>values[${index}] = ${literal}</script>`)
        .join('')}`,
    'values',
  ),
  'css (style)': page((literals) => inStyles(rules(literals)), STRINGS),
  scss: {
    ...compiledBy((sheet) => outputOf('sass main.scss', 'main.scss', sheet), '$v: V;', ['sass']),
    // Dart Sass takes the last code point for one that is out of range.
    normalize: (value) => value.replaceAll('\u{10ffff}', '\ufffd'),
  },
  less: compiledBy(async (sheet) => (await less.render(sheet)).css, '@v: V;'),
};
