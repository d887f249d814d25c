import assert from 'node:assert/strict';
import { declareUtf8 } from '../../src/core/charsets/redeclare';

/** Each has the old name and the new one in braces. */
const DECLARATIONS = [
  '<?xml version="1.0" encoding="{ISO-8859-1|UTF-8}"?>',
  '@charset "{Shift_JIS|UTF-8}";',
  '#!/usr/bin/python\r\n# -*- coding: {latin-1|utf-8} -*-',
  '# coding={gbk|utf-8}',
  '/* -*- mode: c; coding: {euc-jp|utf-8}-unix -*- */',
  '# -*- coding:{cp1251|utf-8}-*-',
  '# vim: set fileencoding={koi8-r|utf-8}:ts=4',
  'msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset={EUC-KR|UTF-8}\\n"',
  '=pod\n\n=encoding {latin1|UTF-8}',
  '\\usepackage[{latin1|utf8}]{inputenc}',
  '<html><META http-equiv="Content-Type" content="text/html; charset={gb2312|utf-8}">',
  '<!DOCTYPE html>\n<meta charset={big5|utf-8}>',
  '<%@ page contentType="text/html; charset={GBK|utf-8}" pageEncoding="{GBK|utf-8}" %>',
  "<?php\nheader('Content-Type: text/html; charset={gbk|utf-8}');",
];
const NO_DECLARATIONS = [
  'encoding = "latin-1"',
  'data = open(name, encoding=latin)',
  '\n\n# coding: latin-1',
  '# Huffman coding: a start',
  '// Run-length encoding: each byte and its count',
  'Write <meta charset="gbk"> first.',
  'See:\n<?xml version="1.0" encoding="GBK"?>',
  '# coding: UTF8',
];

describe('a declaration of the encoding', () => {
  for (const both of DECLARATIONS) {
    const [before, after] = ['$1', '$2'].map((side) => both.replace(/\{([^{}|]+)\|(.+?)\}/g, side));
    it(`is updated in ${JSON.stringify(before)}`, () =>
      assert.equal(declareUtf8(`${before}\nrest`, undefined), `${after}\nrest`));
  }
  for (const text of NO_DECLARATIONS)
    it(`is not ${JSON.stringify(text)}`, () => assert.equal(declareUtf8(text, undefined), text));
});
