# yaml-language-server: $schema=../problem.schema.json
format: 1
title: No leading zeros
kind: construct
topic: Regular expressions
difficulty: easy
statement: |
  The language consists of the binary numerals with no leading zeros. Zero itself is written `0`,
  and is the only numeral that starts with that digit. The empty word is not a numeral.
preset: describe
answer: regex
key:
  regex: 0+1(0+1)*
secondKey:
  table: |
    δ         0     1
    -> start  zero  more
     * zero   -     -
     * more   more  more
examples:
  accept: [0, 1, 10, 1101]
  reject: [ε, 00, 01]
