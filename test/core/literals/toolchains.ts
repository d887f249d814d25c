// The real compilers and parsers. Each gives the values of a batch of literals in one run.
// Every program has a variable `v`, whose value is "V", for literals to interpolate.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';

/** A program prints a line for each value: "b" and its UTF-8 bytes, or "u" and its code points. */
function decode(line) {
  const [kind, ...numbers] = line.trim().split(' ');
  if (kind === 'x') return Buffer.from(numbers.join(''), 'hex').toString();
  const values = numbers.map(Number);
  return kind === 'b' ? Buffer.from(values).toString() : String.fromCodePoint(...values);
}

function program(file, command, tools, source) {
  function evaluate(literals) {
    const cwd = mkdtempSync(join(tmpdir(), 'stringsmith-'));
    try {
      writeFileSync(
        join(cwd, file),
        source((statement) => literals.map(statement).join('\n')),
      );
      const output = execFileSync('sh', ['-c', command], { cwd, stdio: 'pipe', maxBuffer: 1e8 });
      return output.toString().trimEnd().split('\n').map(decode);
    } finally {
      rmSync(cwd, { recursive: true });
    }
  }
  return { tools: ['sh', ...tools], evaluate };
}

function library(parse) {
  const evaluateOne = (literal) => {
    try {
      return parse(literal);
    } catch (error) {
      return error;
    }
  };
  return { tools: [], evaluate: (literals) => literals.map(evaluateOne) };
}

const cFamily = (compiler, standard, file) =>
  program(
    file,
    `${compiler} -std=${standard} -w ${file} -o main && ./main`,
    [compiler],
    (each) => `#include <stdio.h>
      void show(const void *text, int size, int width) {
        printf(width == 1 ? "b" : "u");
        for (int i = 0; i < size / width - 1; i++)
          printf(" %u", width == 1 ? ((const unsigned char *)text)[i]
            : width == 2 ? ((const unsigned short *)text)[i] : ((const unsigned *)text)[i]);
        puts("");
      }
      int main(void) {
      ${each((literal) =>
        literal.endsWith("'")
          ? `printf("u %u\\n", ${literal});`
          : `show(${literal}, sizeof(${literal}), sizeof((${literal})[0]));`,
      )}
      }`,
  );

export const toolchains = {
  javascript: program(
    'main.js',
    'node main.js',
    ['node'],
    (each) => `const v = 'V';
      const show = (text) => console.log('u', ...text.split('').map((unit) => unit.charCodeAt(0)));
      ${each((literal) => `show(${literal});`)}`,
  ),
  json: library(JSON.parse),
  python: program(
    'main.py',
    'python3 -W ignore main.py',
    ['python3'],
    (each) => `v = 'V'
def show(text): print('b', *text) if isinstance(text, bytes) else print('u', *map(ord, text))
${each((literal) => `show(${literal})`)}`,
  ),
  // A strict standard turns trigraphs on.
  c: cFamily('gcc', 'c11', 'main.c'),
  cpp: cFamily('g++', 'c++14', 'main.cpp'),
  java: program(
    'Main.java',
    'javac -encoding UTF-8 -nowarn Main.java && java Main',
    ['javac', 'java'],
    (each) => `class Main {
      static void show(Object text) {
        StringBuilder line = new StringBuilder("u");
        for (char unit : text.toString().toCharArray()) line.append(" " + (int) unit);
        System.out.println(line);
      }
      public static void main(String[] arguments) {
      ${each((literal) => `show(${literal});`)}
      } }`,
  ),
  csharp: {
    // Mono's compiler is older than raw strings, and unlike Microsoft's it drops a CR in `$@"…"`.
    cannotCheck: /"""\r?\n|^\$@[^]*\r/,
    ...program(
      'main.cs',
      'mcs -codepage:utf8 main.cs >&2 && mono main.exe',
      ['mcs', 'mono'],
      (each) => `class Program {
      static void Show(object text) {
        var line = "u";
        foreach (var unit in text.ToString()) line += " " + (int) unit;
        System.Console.WriteLine(line);
      }
      static void Main() {
      var v = "V";
      ${each((literal) => `Show(${literal});`)}
      } }`,
    ),
  },
  go: program(
    'main.go',
    'go run main.go',
    ['go'],
    (each) => `package main
      import "fmt"
      func main() {
      ${each((literal) => `fmt.Printf("x %x\\n", string(${literal}))`)}
      }`,
  ),
  rust: program(
    'main.rs',
    'rustc --edition 2021 -A warnings main.rs && ./main',
    ['rustc'],
    (each) => `fn show(bytes: &[u8]) {
        println!("b{}", bytes.iter().map(|byte| format!(" {}", byte)).collect::<String>());
      }
      fn main() {
      ${each((literal) => {
        if (literal.startsWith("'")) return `show(${literal}.to_string().as_bytes());`;
        return literal.startsWith('b') ? `show(${literal});` : `show(${literal}.as_bytes());`;
      })}
      }`,
  ),
  php: program(
    'main.php',
    'php main.php',
    ['php'],
    (each) => `<?php $v = 'V';
      ${each((literal) => `echo 'x ', bin2hex(${literal}), "\\n";`)}`,
  ),
  ruby: program(
    'main.rb',
    'ruby -W0 main.rb',
    ['ruby'],
    (each) => `v = @v = 'V'
      ${each((literal) => `text = ${literal}\nputs "x #{text.unpack1('H*')}"`)}`,
  ),
  // No value holds a NUL, so that can part them.
  shellscript: program(
    'main.sh',
    `LC_ALL=C.UTF-8 bash main.sh | od -An -v -tu1 -w1 | awk '{ if ($1) line = line " " $1; else { print "b" line; line = "" } }'`,
    ['bash'],
    (each) => `v=V
      ${each((literal) => `${literal.startsWith('<<') ? 'cat' : 'printf %s'} ${literal}\nprintf '\\0'`)}`,
  ),
  // Its own shell would drop the CR of each CRLF, so it gets the statements as an argument.
  sql: program('main.sql', 'sqlite3 :memory: "$(cat main.sql)"', ['sqlite3'], (each) =>
    each((literal) => `SELECT 'x ' || hex(${literal});`),
  ),
  yaml: library((literal) => parseYaml(`key: ${literal}${/^["']/.test(literal) ? '' : '\n'}`).key),
  toml: library((literal) => parseToml(`key = ${literal}`).key),
};

const PROBES = { go: ['version'], sh: ['-c', ':'] };

/** Being on PATH is not enough: rustup and macOS put stand-ins there that only print advice. */
function runs(tool) {
  return spawnSync(tool, PROBES[tool] ?? ['--version']).status === 0;
}

/** Skips the tests at hand where a tool is missing, except in CI, which must have them all. */
export function requireTools(context, tools) {
  const missing = tools.filter((tool) => !runs(tool));
  if (missing.length === 0) return;
  if (process.env.CI === 'true') throw new Error(`Not installed: ${missing.join(', ')}.`);
  console.log(`\nSkipped, since ${missing.join(' and ')} is not installed.`);
  context.skip();
}
