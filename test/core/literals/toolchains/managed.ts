// The languages of Java's machine and of .NET.
import { program } from './running';

/** A method has a limit to its size, so `between` starts another after each hundred statements. */
const inParts = (statement, between) => (literal, index) =>
  (index % 100 === 99 ? between(index) : '') + statement(literal);

/** The SDK's compiler, run without a project, so that nothing is restored. */
const dotnet = (compiler, file, flags) => `
  newest() { dotnet --list-$1 | grep "$2" | tail -1 | sed -E 's/^([A-Za-z.]+ )?([^ ]+) .(.*).$/\\3\\/\\2/'; }
  sdk=$(newest sdks .) runtime=$(newest runtimes NETCore)
  echo '{"runtimeOptions":{"framework":{"name":"Microsoft.NETCore.App","version":"'\${runtime##*/}'"}}}' \
    >main.runtimeconfig.json
  dotnet "$sdk/Roslyn/bincore/${compiler}.dll" -nologo -codepage:65001 -out:main.dll ${flags} \
    -r:"$runtime/System.Private.CoreLib.dll" -r:"$runtime/System.Runtime.dll" \
    -r:"$runtime/System.Console.dll" ${file} >&2 && dotnet main.dll`;

export const managed = {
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
  kotlin: program(
    'main.kt',
    'kotlinc -nowarn main.kt -d out && kotlin -cp out MainKt',
    ['kotlinc', 'kotlin'],
    (each) => `var v = "V"
      fun show(text: Any) = println("u" + text.toString().map { " " + it.code }.joinToString(""))
      fun main() {
      ${each(
        inParts(
          (literal) => `show(${literal})`,
          (index) => `part${index}() }\nfun part${index}() {\n`,
        ),
      )}
      }`,
  ),
  scala: program(
    'main.scala',
    'scalac -nowarn -encoding UTF-8 -d . main.scala >&2 && scala -nc -cp . Main',
    ['scalac', 'scala'],
    (each) => `object Main {
val v = "V"
def show(text: Any) = println("u" + text.toString.map(" " + _.toInt).mkString)
def main(arguments: Array[String]): Unit = {
${each(
  inParts(
    (literal) => `show(${literal})`,
    (index) => `part${index}() }\ndef part${index}(): Unit = {\n`,
  ),
)}
} }`,
  ),
  groovy: program(
    'main.groovy',
    'groovy -c UTF-8 main.groovy',
    ['groovy'],
    (each) => `v = 'V'
      def show(text) { println('u' + text.toString().toCharArray().collect { ' ' + (int) it }.join('')) }
      start()
      def start() {
      ${each(
        inParts(
          (literal) => `show(${literal})`,
          (index) => `part${index}() }\ndef part${index}() {\n`,
        ),
      )}
      }`,
  ),
  properties: program(
    'main.properties',
    `echo 'class Main { public static void main(String[] arguments) throws Exception {
      var values = new java.util.Properties();
      values.load(new java.io.FileInputStream("main.properties"));
      for (int i = 0; i < values.size(); i++) {
        var line = new StringBuilder("u");
        values.getProperty("k" + i).chars().forEach(unit -> line.append(" " + unit));
        System.out.println(line);
      } } }' >Main.java && java Main.java`,
    ['javac', 'java'],
    (each) => each((literal, index) => `k${index}=${literal.replace(/^k=/, '')}`),
  ),
  csharp: program(
    'main.cs',
    dotnet('csc', 'main.cs', '-warn:0'),
    ['dotnet'],
    (each) => `static void Show(object text) {
        var line = "u";
        foreach (var unit in text.ToString()) line += " " + (int) unit;
        System.Console.WriteLine(line);
      }
      var v = "V";
      ${each((literal) => `Show(${literal});`)}`,
  ),
  vb: program(
    'main.vb',
    dotnet(
      'vbc',
      'main.vb',
      `-nowarn -nostdlib -optioninfer -imports:Microsoft.VisualBasic -define:_MYTYPE='\\"Empty\\"' \
        -vbruntime:"$runtime/Microsoft.VisualBasic.Core.dll"`,
    ),
    ['dotnet'],
    (each) => `Module Program
      Sub Show(text As String)
        Dim line = "u"
        For Each unit In text : line &= " " & AscW(unit) : Next
        System.Console.WriteLine(line)
      End Sub
      Sub Main()
      Dim v = "V"
      ${each((literal) => `Show(${literal})`)}
      End Sub
      End Module`,
  ),
};
