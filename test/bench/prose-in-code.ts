// Whether the prose commands change a token or a directive of real JavaScript and Python files.
import { PARSERS, PROSE_COMMANDS, prove } from '../core/prose/proof';
import { printTable } from './measure';

const FILES = Number(process.env.FILES ?? 200);
const RANGES = 5;

for (const language of Object.keys(PARSERS)) {
  const rows = prove(language, FILES, RANGES);
  printTable(
    `Prose commands on ${FILES} ${language} files`,
    PROSE_COMMANDS.map((id) => {
      const own = rows.filter((row) => row.id === id);
      const count = (test) => own.filter(test).length;
      return {
        Command: id,
        'Whole files': count(({ isWhole }) => isWhole),
        'Line ranges': count(({ isWhole }) => !isWhole),
        'Prose changed': count(({ isChanged }) => isChanged),
        'Tokens changed': count(({ token }) => token),
        'Directives changed': count(({ directive }) => directive),
      };
    }),
  );
  for (const { id, path, selection, token, directive } of rows)
    if (token ?? directive)
      console.log(id, path, selection.start, selection.end, token ?? directive);
}
