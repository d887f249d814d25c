// Databases and the formats of data. No server listens: each reads a file, and ends.
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { library, outputOf, program } from './running';

const hex = (text) => Buffer.from(text).toString('hex');

/** Python's library reads each document in a list. */
const readByPython = (module, value) => ({
  tools: ['python3', 'sh'],
  evaluate(literals) {
    const script = `import io, json, ${module}
print(json.dumps([${value} for literal in json.load(open("main.json"))]))`;
    return JSON.parse(outputOf(`python3 -c '${script}'`, 'main.json', JSON.stringify(literals)));
  },
});

const cells = (dialect) =>
  readByPython('csv', `next(csv.reader(io.StringIO(literal, newline=""), "${dialect}"))[0]`);

/** PostgreSQL refuses to run as root. */
const asUser = process.getuid?.() === 0 ? 'chown nobody . && runuser -u nobody --' : '';

export const data = {
  json: library(JSON.parse),
  yaml: library((literal) => parseYaml(`key: ${literal}${/^["']/.test(literal) ? '' : '\n'}`).key),
  toml: library((literal) => parseToml(`key = ${literal}`).key),
  xml: readByPython(
    'xml.etree.ElementTree as tree',
    'tree.fromstring(f"<a b={literal}/>").get("b")',
  ),
  csv: cells('excel'),
  tsv: cells('excel-tab'),
  terraform: {
    tools: ['tofu', 'sh'],
    evaluate(literals) {
      const source = `locals {\nv = "V"\nall = [\n${literals.join('\n,')}\n]\n}`;
      const command = `echo '[for text in local.all : base64encode(text)]' | tofu console -no-color`;
      const encoded = outputOf(command, 'main.tf', source).match(/"[^"]*"/g);
      return encoded.map((text) => Buffer.from(text.slice(1, -1), 'base64').toString());
    },
    // Terraform composes every string.
    normalize: (value) => value.normalize('NFC'),
  },
  // Its own shell would drop the CR of each CRLF, so it gets the statements as an argument.
  sql: program('main.sql', 'sqlite3 :memory: "$(cat main.sql)"', ['sqlite3'], (each) =>
    each((literal) => `SELECT 'x ' || hex(${literal});`),
  ),
  postgres: program(
    'main.sql',
    `${asUser} sh -c 'initdb -N -E UTF8 -A trust data >log && postgres --single -c exit_on_error=on -D data postgres <main.sql' >out &&
      grep -o '"x [0-9a-f]*"' out | tr -d '"'`,
    ['postgres', 'initdb'],
    (
      each,
    ) => `CREATE FUNCTION run(query text, OUT value text) LANGUAGE plpgsql AS 'BEGIN EXECUTE query INTO value; END'
${each((literal) => `SELECT * FROM run(convert_from('\\x${hex(`SELECT 'x ' || encode(convert_to(${literal}, 'UTF8'), 'hex')`)}', 'UTF8'))`)}\n`,
  ),
  mysql: program(
    'main.sql',
    `mkdir data && mariadbd --no-defaults --bootstrap --user="$(id -un)" --datadir="$PWD/data" \
      --skip-innodb --default-storage-engine=MyISAM --secure-file-priv= <main.sql >&2 && cat data/values`,
    ['mariadbd'],
    (each) => `SET NAMES utf8mb4; \nSET @lines = '';
${each((literal) => `EXECUTE IMMEDIATE _utf8mb4 x'${hex(`SET @lines = CONCAT(@lines, 'x ', HEX(${literal}), '\\n')`)}';`)}
SELECT @lines INTO DUMPFILE './values';\n`,
  ),
};
