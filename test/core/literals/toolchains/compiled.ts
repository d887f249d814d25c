import { program } from './running';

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

/** The compiler's own constant strings, which need no Foundation. */
const objectiveC = program(
  'main.m',
  'gcc -std=c11 -w -fconstant-string-class=Text main.m -lobjc -o main && ./main',
  ['gcc', '"$(gcc -print-prog-name=cc1obj)"'],
  (each) => `#include <stdio.h>
    @interface Text { @public void *isa; char *c_string; unsigned len; } @end
    @implementation Text @end
    void show(Text *text) {
      printf("b");
      for (int i = 0; i < text->len; i++) printf(" %u", (unsigned char)text->c_string[i]);
      puts("");
    }
    int main(void) {
    ${each((literal) => (literal.endsWith("'") ? `printf("u %u\\n", ${literal});` : `show(${literal});`))}
    }`,
);

export const compiled = {
  // A strict standard turns trigraphs on.
  c: cFamily('gcc', 'c11', 'main.c'),
  cpp: cFamily('g++', 'c++14', 'main.cpp'),
  'objective-c': objectiveC,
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
  haskell: program(
    'main.hs',
    'ghc -w -XExtendedDefaultRules -e main main.hs',
    ['ghc'],
    (each) => `main = mapM_ (putStrLn . unwords . ("u" :) . map (show . fromEnum)) (tail [""
${each((literal) => (literal.startsWith("'") ? ` , [${literal}]` : ` , ${literal}`))}
 ])`,
  ),
  dart: program(
    'main.dart',
    'dart --disable-dart-dev main.dart',
    ['dart'],
    (each) => `const v = 'V';
      void show(String text) => print(['u', ...text.codeUnits].join(' '));
      void main() {
      ${each((literal) => `show(${literal});`)}
      }`,
  ),
};
