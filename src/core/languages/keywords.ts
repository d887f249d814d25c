// The names that a language gives, and that so keep their spelling whatever the style of the rest.

/** Its lists are separated by white space. */
export interface NameSyntax {
  keywords: string;
  /** Types, functions and objects that need no import. The members of these are given too. */
  builtIns?: string;
  ignoresCase?: boolean;
  /** A hyphen joins the words of a name, as in `font-size`. */
  hasHyphens?: boolean;
  /** A line of bare words is a command with its arguments. */
  runsBareWords?: boolean;
}

const FLOW = 'if else for while do break continue return true false';
const C_FLOW = `${FLOW} switch case default`;
const EXCEPTIONS = 'try catch finally throw';
const CLASSES = 'class new this public private protected static';
const NUMBERS = 'void char short int long float double';

const C = `${C_FLOW} ${NUMBERS} auto bool const enum extern goto inline register restrict signed sizeof
  static struct typedef union unsigned volatile asm NULL _Bool _Atomic _Generic _Noreturn _Static_assert
  _Thread_local alignas alignof constexpr nullptr static_assert thread_local typeof defined`;
const C_TYPES = `size_t ssize_t ptrdiff_t wchar_t intptr_t uintptr_t int8_t int16_t int32_t int64_t
  uint8_t uint16_t uint32_t uint64_t va_list FILE EOF main printf fprintf malloc free stdin stdout stderr`;
const JAVA_TYPES = `String Object System Math Integer Long Double Boolean Character Exception
  RuntimeException List ArrayList Map HashMap Set HashSet Override`;

export const NAMES = {
  javascript: {
    keywords: `${C_FLOW} ${EXCEPTIONS} ${CLASSES} as async await const debugger delete export extends
      from function get import in instanceof let null of set super typeof undefined var void with yield
      abstract any bigint boolean declare enum implements infer interface is keyof namespace never number
      object override readonly satisfies string symbol type unknown constructor`,
    builtIns: `Array BigInt Boolean Date Error Function Infinity Intl JSON Map Math NaN Number Object
      Promise Record Reflect RegExp Set String Symbol TypeError WeakMap WeakSet console document window
      globalThis process require module parseInt parseFloat isNaN setTimeout clearTimeout setInterval
      clearInterval encodeURIComponent decodeURIComponent`,
  },
  python: {
    keywords: `False None True and as assert async await break case class continue def del elif else
      except finally for from global if import in is lambda match nonlocal not or pass raise return try
      while with yield self cls`,
    builtIns: `print len range enumerate zip isinstance super open sorted int float str bytes bool list
      dict set tuple Exception ValueError TypeError KeyError IndexError AttributeError RuntimeError
      OSError ImportError NotImplementedError StopIteration`,
  },
  c: { keywords: C, builtIns: C_TYPES },
  cpp: {
    keywords: `${C} ${CLASSES} try catch throw and or not xor co_await co_return co_yield concept
      const_cast consteval constinit decltype delete dynamic_cast explicit export final friend mutable
      namespace noexcept operator override reinterpret_cast requires static_cast template typeid typename
      using virtual`,
    builtIns: `${C_TYPES} std`,
  },
  csharp: {
    keywords: `${C_FLOW} ${EXCEPTIONS} ${CLASSES} ${NUMBERS} abstract as async await base bool byte
      checked const decimal delegate dynamic enum event explicit extern fixed foreach get goto implicit in
      init interface internal is lock nameof namespace null object operator out override params partial
      readonly record ref sbyte sealed set sizeof stackalloc string struct typeof uint ulong unchecked
      unsafe ushort using var virtual volatile when where yield`,
    builtIns: 'System Console Math String Exception Task List Dictionary',
  },
  java: {
    keywords: `${C_FLOW} ${EXCEPTIONS} ${CLASSES} ${NUMBERS} abstract assert boolean byte enum extends
      final implements import instanceof interface native null package permits record sealed strictfp
      super synchronized throws transient var volatile yield`,
    builtIns: JAVA_TYPES,
  },
  kotlin: {
    keywords: `${FLOW} ${EXCEPTIONS} ${CLASSES} abstract as by companion const constructor data enum fun
      import in init inline interface internal is it lateinit null object open operator out override
      package sealed super suspend typealias val var vararg when`,
    builtIns: `${JAVA_TYPES} Any Int Float Unit println listOf mapOf setOf mutableListOf`,
  },
  scala: {
    keywords: `${FLOW} ${EXCEPTIONS} ${CLASSES} abstract case def enum extends final given implicit import
      lazy match null object override package sealed super then trait type using val var with yield`,
    builtIns: `${JAVA_TYPES} Any Int Unit Option Some None Seq println`,
  },
  swift: {
    keywords: `${C_FLOW} as associatedtype async await catch class defer deinit enum extension fallthrough
      fileprivate final func guard import in init inout internal is lazy let mutating nil open override
      private protocol public repeat rethrows self Self some static struct subscript super throw throws
      try typealias var weak where`,
    builtIns: 'Any Array Bool Dictionary Double Float Int Set String Void print',
  },
  dart: {
    keywords: `${C_FLOW} ${EXCEPTIONS} abstract as assert async await class const dynamic enum export
      extends extension factory final get implements import in is late mixin new null on required rethrow
      set static super this typedef var void with yield bool int double num`,
    builtIns: 'String List Map Set Future Stream Object print override',
  },
  go: {
    keywords: `if else for break continue return true false switch case default chan const defer
      fallthrough func go goto import interface map nil iota package range select struct type var any bool
      byte error rune string int int8 int16 int32 int64 uint uint8 uint16 uint32 uint64 uintptr float32
      float64`,
    builtIns: 'append cap close copy delete len make new panic recover main fmt',
  },
  rust: {
    keywords: `if else for while break continue return true false as async await const crate dyn enum
      extern fn impl in let loop match mod move mut pub ref self Self static struct super trait type unsafe
      use where bool char str i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64 macro_rules`,
    builtIns: 'Box Err None Ok Option Result Some String Vec std main println format vec assert_eq',
  },
  ruby: {
    keywords: `if else for while do break return true false BEGIN END alias and begin case class def
      defined elsif end ensure in module next nil not or redo rescue retry self super then undef unless
      until when yield require require_relative include extend raise puts private protected public
      attr_accessor attr_reader attr_writer initialize new`,
    builtIns: 'Array Hash String Integer File Struct StandardError ENV',
  },
  php: {
    keywords: `${C_FLOW} ${EXCEPTIONS} ${CLASSES} abstract and array as bool callable clone const declare
      echo elseif empty endforeach endif endwhile enum extends final float fn foreach function global
      implements include include_once instanceof int interface isset list match mixed namespace null or
      parent php print readonly require require_once self string trait unset use void xor yield`,
    builtIns: '_GET _POST _SERVER _SESSION _COOKIE _FILES _ENV',
    ignoresCase: true,
  },
  perl: {
    keywords: `if elsif else unless for foreach while until do last next redo return my our local sub use
      no package require and or not eq ne lt gt le ge cmp print printf say die warn defined undef shift`,
  },
  lua: {
    keywords: `if then else elseif end for in while do repeat until break goto return true false nil and
      or not function local self`,
    builtIns: 'print pairs ipairs require tostring tonumber setmetatable string table math',
  },
  r: {
    keywords: 'if else for in while repeat break next return function TRUE FALSE NULL NA Inf NaN',
  },
  elixir: {
    keywords: `if else unless for do end fn case cond with when in and or not true false nil def defp
      defmodule defmacro defstruct alias import require use try catch rescue after raise receive`,
  },
  haskell: {
    keywords: `case class data deriving do else forall if import in infix infixl infixr instance let module
      newtype of qualified as hiding then type where`,
    builtIns: 'Bool True False Int Integer String Maybe Just Nothing Either Left Right IO',
    runsBareWords: true,
  },
  shell: {
    keywords: `if then elif else fi for in while until do done case esac function select break continue
      return exit true false export local readonly declare set unset shift source alias eval exec trap test
      read echo printf cd`,
    builtIns: `cat cp mv rm ls ln mkdir touch chmod grep sed awk find sort tar curl git make sudo apt brew
      npm npx yarn pip cargo docker kubectl ssh systemctl PATH HOME PWD IFS`,
    runsBareWords: true,
  },
  powershell: {
    keywords: `${FLOW} ${EXCEPTIONS} begin process end elseif foreach in function filter param switch until
      exit class enum using null`,
    ignoresCase: true,
    hasHyphens: true,
    runsBareWords: true,
  },
  sql: {
    keywords: `add all alter and as asc begin between by cascade case cast check column commit constraint
      create cross default delete desc distinct drop else end except exists false foreign from full grant
      group having if in index inner insert intersect into is join key left like limit not null offset on
      or order outer over partition primary references replace returning right rollback select set table
      then true union unique update using values view when where with int integer bigint smallint serial
      decimal numeric real float char varchar text boolean date timestamp auto_increment current_date
      current_timestamp`,
    builtIns: 'count sum avg min max coalesce now row_number',
    ignoresCase: true,
  },
  css: { keywords: 'important', hasHyphens: true },
  lisp: {
    keywords: 'def defn defun defmacro define fn lambda let if when cond do loop nil true false ns',
    hasHyphens: true,
  },
  /** JSON, YAML, TOML and other settings. */
  data: { keywords: 'true false null', hasHyphens: true },
} satisfies Record<string, NameSyntax>;

/** For code in a language that has no list, or in none that we know. */
export const COMMON_NAMES: NameSyntax = {
  keywords: `${C_FLOW} ${EXCEPTIONS} ${CLASSES} ${NUMBERS} and as async await bool const def elif end enum
    except export extends fn from func function import in interface is let nil None not null of or package
    pass raise self struct then True False var with yield`,
};
