import { loadEntities } from '../../text/on-first-use';
import { defineTransform } from '../declaration';
import { replaceEach } from '../../text/replace-each';

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
};

export const encodeHtml = defineTransform({
  id: 'encodeHtml',
  title: 'Encode HTML Entities',
  description: 'Escapes ampersands, angle brackets and quotes for HTML or XML. Letters stay.',
  synonyms: ['escape HTML', 'escape XML', 'character references', 'htmlspecialchars'],
  scope: 'literal-content',
  example: { input: 'a < b & "c"', output: 'a &lt; b &amp; &quot;c&quot;' },
  run: (text) => replaceEach(text, /[&<>"']/g, (character) => REFERENCES[character]!),
});

export const decodeHtml = defineTransform({
  id: 'decodeHtml',
  title: 'Decode HTML Entities',
  description: 'Reads named and numeric character references. Malformed ones stay as typed.',
  synonyms: ['unescape HTML', 'unescape XML', 'character references', 'nbsp', 'amp'],
  scope: 'literal-content',
  example: { input: 'caf&eacute; &amp; R&D', output: 'café & R&D' },
  suits: (text) => /&(?:[a-z][a-z\d]{1,31}|#\d+|#x[\da-f]+);/i.test(text),
  run: (text) => replaceEach(text, /&#?[a-z\d]+[;=]?/gi, decodeReference),
});

export function decodeReference(reference: string): string {
  // The rules for attributes spare "?a=1&copy=2", and still read "&copy 2024".
  const decoded = loadEntities().decodeHTMLAttribute(reference);
  const isLost = decoded.includes('\ufffd') && !/^&#(?:x0*fffd|0*65533)\b/i.test(reference);
  return isLost ? reference : decoded;
}
