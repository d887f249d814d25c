import { inLines, NUL_OR_SURROGATE, spellings, typed } from './parts';

const CSS = [...spellings`\\ \" \' \q \e9z \0000e9 \1F375z`, '\\e9 ', '\\a ', '\\\n'];

const css = {
  hosts: ['"¦"', "'¦'", ['"\\9¦"', '\t¦'], ['"<¦"', '<¦']],
  typed: [['"', '"', CSS]],
  refuses: { all: NUL_OR_SURROGATE },
};

export const browser = {
  html: {
    hosts: ['"¦"', "'¦'", ['"&¦"', '&¦']]
      .map((host) => [host, '¦'].flat())
      .map(([value, text]) => [`<a b=${value}/>`, text]),
    unwrap: /^<a b=|\/>$/g,
    typed: [
      [
        '"',
        '"',
        inLines([
          ...spellings`&amp; &eacute; &copy &copy= &nope; &#10; &#xe9 &#150; & \n '`,
          '\r\n',
        ]),
      ],
    ],
    refuses: { all: NUL_OR_SURROGATE, ascii: /[\x80-\x9f]/ },
  },
  'javascript (script)': {
    hosts: [
      '"¦"',
      '`¦`',
      ['"<¦"', '<¦'],
      ['"¦script>"', '¦script>'],
      ['`<!¦<script>`', '<!¦<script>'],
    ],
    typed: [['"', '"', spellings`<\/script> \x3c!--`]],
    refuses: { raw: typed(/`|\$\{|\\$|<\/script|<!--/) },
  },
  'css (style)': css,
  scss: { ...css, hosts: [...css.hosts, ['"#{$v}¦"', 'V¦'], ['"#¦"', '#¦']] },
  less: { ...css, hosts: [...css.hosts, ['"@{v}¦"', 'V¦']] },
};
