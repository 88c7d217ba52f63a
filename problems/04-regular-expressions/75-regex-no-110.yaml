# yaml-language-server: $schema=../problem.schema.json
format: 1
title: Words without 110
kind: construct
topic: Regular expressions
difficulty: hard
statement: |
  The language consists of the words in which `110` never occurs as three symbols in a row. That
  includes the empty word.

  Write out some long words of the language, and look for the shape that they share.
preset: describe
answer: regex
key:
  regex: (0+10)*1*
secondKey:
  table: |
    δ          0     1
    -> * none  none  one
       * one   none  two
       * two   -     two
rules:
  maxLength: 8
examples:
  accept: [ε, 11, 1010, 00111]
  reject: [110, 1110, 01101]
