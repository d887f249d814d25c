// Edits the literal at the ‸ of a source, as the editor does.
import { literalAt } from '../../../src/core/languages/literals/editing/locate';
import { plainTextOf } from '../../../src/core/languages/literals/editing/plain-text';
import { writeBack } from '../../../src/core/languages/literals/editing/write-back';
import { applyEdits } from '../../../src/core/text/edits';
import { lineBreakOf } from '../../../src/core/text/lines';

export function markedLiteral(language, marked) {
  return literalAt(marked.replace('‸', ''), language, marked.indexOf('‸'));
}

export function editLiteral(literal, change, ascii = false) {
  const edited = change(plainTextOf(literal).text);
  const written = writeBack(literal, edited, { ascii, lineBreak: lineBreakOf(literal.text) });
  return {
    ...written,
    edited,
    source: applyEdits(literal.text, written.edit ? [written.edit] : []),
  };
}
