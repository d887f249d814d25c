// Takes off one layer after another, for as long as one is evident.
import { findMojibake } from '../../../charsets/mojibake/find';
import { applyEdits, type Edit } from '../../../text/edits';
import { type LineBreak, mapLines } from '../../../text/lines';
import { backslashLayer } from './backslash';
import { base64Layer, hexLayer } from './bytes';
import { htmlLayer, mimeLayer, punycodeLayer, quotedPrintableLayer } from './escapes';
import { countControls } from './evidence';
import { isJson } from '../../../text/json';
import { jwtLayer } from './jwt';
import type { Layer } from './layer';
import { urlLayer } from './percent';

/** Each layer costs a pass over the text, and `%252525…` has one for every two characters. */
export const MOST_LAYERS = 16;

export const mojibakeLayer: Layer = {
  name: 'Mojibake',
  peel: (text) =>
    mapLines(text, (line) => {
      const garbled = /[^\0-\x7f]/.test(line) ? findMojibake(line) : [];
      const certain = garbled.filter(({ certain }) => certain);
      return applyEdits(line, certain);
    }),
};

/**
 * Where several show at once, the outer one must go first. That is the one that can cut another's
 * escapes in two, as a soft break does, so those come early.
 */
const LAYERS: readonly Layer[] = [
  jwtLayer,
  hexLayer,
  base64Layer,
  quotedPrintableLayer,
  backslashLayer,
  mimeLayer,
  htmlLayer,
  urlLayer,
  punycodeLayer,
  mojibakeLayer,
];

/** What may be an encoded value among other text, as in `Bearer eyJ…` or `password="…"`. */
const TOKEN = /[\w+/-][\w+/.-]{7,}(?:==?(?![\w=]))?/g;

export interface Peeling {
  text: string;
  /** The outermost first. There is at least one. */
  layers: Layer[];
  /** It stopped at the limit. */
  isUnfinished: boolean;
}

export interface Limits {
  most: number;
  lineBreak: LineBreak;
}

const USUAL: Limits = { most: MOST_LAYERS, lineBreak: '\n' };

export function peel(encoded: string, { most, lineBreak }: Limits = USUAL): Peeling | undefined {
  const layers: Layer[] = [];
  let text = encoded;
  let next = peelOne(text, lineBreak);
  while (next && layers.length < most) {
    layers.push(next.layer);
    text = next.text;
    // JSON is what was meant, and the escapes and tokens in it are its own.
    next = isJson(text) ? undefined : peelOne(text, lineBreak);
  }
  return layers.length === 0 ? undefined : { text, layers, isUnfinished: next !== undefined };
}

/** For a text that has no layer as a whole. */
export function peelTokens(text: string, limits: Limits = USUAL): (Peeling & Edit)[] {
  const found = [];
  for (const { 0: run, index: start } of text.matchAll(TOKEN)) {
    const token = run.endsWith('.') && !run.startsWith('eyJ') ? run.slice(0, -1) : run;
    const peeling = token.length < text.length && peel(token, limits);
    if (peeling) found.push({ ...peeling, start, end: start + token.length });
  }
  return found;
}

/** "URL → Base64". */
export function describeLayers(layers: readonly Layer[]): string {
  return layers.map(({ name }) => name).join(' → ');
}

function peelOne(outer: string, lineBreak: LineBreak): { layer: Layer; text: string } | undefined {
  for (const layer of LAYERS) {
    const text = layer.peel(outer, lineBreak);
    if (text === undefined || text === outer) continue;
    const isText = text.isWellFormed() && countControls(text) <= countControls(outer);
    if (isText && (isJson(text) || !isJson(outer))) return { layer, text };
  }
  return undefined;
}
