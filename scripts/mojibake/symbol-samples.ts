// Made-up lines of what translations lack and programmers' files hold: drawings, formulas, emoji.
const LINES_OF_EACH_KIND = 1500;

let seed = 1;
const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
const pick = (choices) => [...choices][Math.floor(random() * [...choices].length)];
const several = (most, make) => Array.from({ length: 1 + random() * most }, make);
const range = (first, last) =>
  Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i));

const word = () => pick('the name file value test done Note Total src Price ok'.split(' '));

/** The horizontal and vertical line, then the left, middle and right piece of each kind of rule. */
const FRAMES = ['─│┌┬┐├┼┤└┴┘', '═║╔╦╗╠╬╣╚╩╝', '═│╒╤╕╞╪╡╘╧╛', '─║╓╥╖╟╫╢╙╨╜', '─│╭┬╮├┼┤╰┴╯'];

function tableLine() {
  const [across, down, ...pieces] = pick([FRAMES[0], FRAMES[1], ...FRAMES]);
  if (random() < 0.3) return down + several(3, () => pick([` ${word()} `, word()]) + down).join('');
  const [left, middle, right] = pieces.slice(pick([0, 3, 6]));
  return left + several(3, () => across.repeat(random() * 4)).join(middle) + right;
}

const treeLine = () => `${pick(['', '│ '])}${pick('├└')}${pick(['─', '── ', '─┬ '])}${word()}`;
const shading = () => several(4, () => pick('█░▒▓▄▀▌▐■ ').repeat(1 + random() * 2)).join('');
const sketch = () => several(5, () => pick(pick([...FRAMES, '█░▒▓▄▀▌▐']))).join('');
const drawing = () => pick([tableLine, tableLine, tableLine, treeLine, shading, sketch])();

const term = () =>
  pick(['', '', '', '', ...'√√∑∏∫∂∆¬±−∇∀∃']) +
  pick(pick(['xyznabtfAB', '0123459', 'πππ∞∞αβγδεθλμµσφωΩΔΣ', 'π∞½¼¾ℝℕ∅'])) +
  pick(['', '', '', '', '', ...'²²³°ⁿ₁₂′']);
const operator = () => pick('=+−×××÷·≈≈≠≤≥≡∈⊂∩∪∧∨→⇒/±').replace(/.+/, pick(['$&', ' $& ']));
const formula = () => several(3, () => term() + operator()).join('') + term();

const EMOJI = [
  ...range(0x2600, 0x27bf),
  ...range(0x2b05, 0x2b55),
  ...range(0x1f1e6, 0x1faf8),
].filter((symbol) => /[\p{Extended_Pictographic}\p{Emoji_Component}]/u.test(symbol));
const FAVOURITES = [...range(0x1f600, 0x1f64f), ...'👍👏🔥🎉💕💯🚀✨✅❌', '❤\ufe0f', '⚠\ufe0f'];
const COMMONEST = [...'😂😍😊😭👍🙏', '❤\ufe0f', '❤\ufe0f'];
const emoji = () => pick(pick([EMOJI, FAVOURITES, COMMONEST])) + (random() < 0.05 ? '\u200d' : '');
const post = () =>
  word() +
  pick(['', ' ', ' ', '! ']) +
  several(3, emoji).join(pick(['', '', ' '])) +
  pick(['', ' ']) +
  word();

const amount = () => `${pick('123459')}${pick('059')}`;
const notice = () =>
  pick([
    `${word()} ${pick('£££€€¥₹§©±№')}${pick(['', ' ', '\u00a0'])}${amount()}`,
    `${amount()}${pick(['', ' ', '\u00a0'])}${pick(['€', '°', '°C', '¢', '½', 'm²', 'µm', '‰'])}`,
    `${word()}${pick('®®™™©…')} ${word()}`,
    `${word()} ${pick('•·–—→←»«★☆✓✔►▶●♥♪')} ${word()}`,
    `${word()}${pick(['\u00a0', '—', '’s ', '.\u00a0', '\u00a0 '])}${word()}`,
    `${word()} “${word()}${pick(['', '.', ','])}” ${word()}`,
    `${pick(['', `${word()}, `])}${pick([`¡${word()}!`, `¿${word()}?`])}`,
  ]);

export function symbolSamples(): string[] {
  return [drawing, formula, post, notice].flatMap((make) =>
    Array.from({ length: LINES_OF_EACH_KIND }, make),
  );
}
